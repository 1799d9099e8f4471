package dev.offpad.cli.attach;

import com.sun.tools.attach.AgentInitializationException;
import com.sun.tools.attach.AgentLoadException;
import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.IOException;
import java.nio.file.Path;

/** The only class that needs the jdk.attach module, which a plain runtime lacks. */
final class AgentLoader {
    private static final int OLDEST_JAVA = 17;

    private AgentLoader() {}

    /** The JVM must have passed {@link Jvm#requireAttachable}. */
    static void load(Jvm jvm, Path agentJar, Path socketFolder) throws IOException {
        try {
            VirtualMachine machine = VirtualMachine.attach(Long.toString(jvm.pid()));
            try {
                requireRecent(machine.getSystemProperties().getProperty("java.specification.version", "0"));
                machine.loadAgent(agentJar.toString(), socketFolder.toString());
            } finally {
                machine.detach();
            }
        } catch (AttachNotSupportedException | AgentLoadException | AgentInitializationException e) {
            throw new IOException(
                    "it did not take the agent ("
                            + String.valueOf(e.getMessage()).strip() + "); start it with -javaagent:" + agentJar,
                    e);
        }
    }

    // An older JVM would print the agent's UnsupportedClassVersionError on its standard error.
    static void requireRecent(String specificationVersion) throws IOException {
        String feature = specificationVersion.replaceFirst("^1\\.", "");
        if (!feature.matches("[0-9]{1,4}") || Integer.parseInt(feature) < OLDEST_JAVA) {
            throw new IOException("it runs Java " + feature + ", and the agent needs " + OLDEST_JAVA + " or later");
        }
    }
}
