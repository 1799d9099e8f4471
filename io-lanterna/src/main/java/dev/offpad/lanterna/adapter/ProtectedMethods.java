package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.terminal.ansi.StreamBasedTerminal;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What a Lanterna terminal offers its subclasses. It is within reach on the class path, but not the module path. */
final class ProtectedMethods {
    private final StreamBasedTerminal terminal;
    private final Method writeToTerminal = accessible("writeToTerminal", byte[].class);
    private final Method translateCharacter = accessible("translateCharacter", char.class);
    private final Method getCharset = accessible("getCharset");

    private ProtectedMethods(StreamBasedTerminal terminal) throws NoSuchMethodException {
        this.terminal = terminal;
    }

    /** Null if they are out of reach. */
    static @Nullable ProtectedMethods of(StreamBasedTerminal terminal) {
        try {
            return new ProtectedMethods(terminal);
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    void writeToTerminal(byte[] bytes) throws IOException {
        call(writeToTerminal, (Object) bytes);
    }

    byte[] translateCharacter(char character) throws IOException {
        return (byte[]) call(translateCharacter, character);
    }

    Charset getCharset() throws IOException {
        return (Charset) call(getCharset);
    }

    private Object call(Method method, Object... arguments) throws IOException {
        try {
            return method.invoke(terminal, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Method accessible(String name, Class<?>... parameters) throws NoSuchMethodException {
        Method method = StreamBasedTerminal.class.getDeclaredMethod(name, parameters);
        if (!method.trySetAccessible()) {
            throw new NoSuchMethodException(name + " is not accessible");
        }
        return method;
    }
}
