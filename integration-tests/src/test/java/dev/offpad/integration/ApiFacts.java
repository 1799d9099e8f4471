package dev.offpad.integration;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program may rely on in a module's exported packages, as one sentence for each thing. A compatible change
 * only adds sentences: whatever is removed, hidden, retyped or made abstract loses one.
 */
final class ApiFacts {
    private ApiFacts() {}

    /** Of the modules that hold these classes. */
    static Set<String> of(Class<?>... members) throws IOException, ReflectiveOperationException, URISyntaxException {
        Set<String> facts = new TreeSet<>();
        for (Class<?> member : members) {
            Path place = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            for (ModuleReference module : ModuleFinder.of(place).findAll()) {
                for (String name : exportedClasses(module)) {
                    Class<?> type = Class.forName(name, false, member.getClassLoader());
                    if (isVisible(type.getModifiers())) {
                        describe(type).forEach(fact -> facts.add(shortened(name + " " + fact)));
                        facts.add(module.descriptor().name() + " exports " + name);
                    }
                }
            }
        }
        return facts;
    }

    private static List<String> exportedClasses(ModuleReference module) throws IOException {
        List<String> packages = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(export -> export.source())
                .toList();
        try (ModuleReader reader = module.open()) {
            return reader.list()
                    .filter(file -> file.endsWith(".class") && !file.contains("-"))
                    .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> packages.contains(name.replaceFirst("\\.[^.]*$", "")))
                    .toList();
        }
    }

    private static List<String> describe(Class<?> type) throws IllegalAccessException {
        List<String> facts = new ArrayList<>();
        facts.add("is " + (type.isInterface() ? "an interface" : type.isRecord() ? "a record" : "a class"));
        List<Class<?>> lineage = lineage(type).distinct().toList();
        lineage.stream()
                .filter(parent -> parent != type && parent != Object.class && isVisible(parent.getModifiers()))
                .forEach(parent -> facts.add("is a kind of " + parent.getName()));
        List<Constructor<?>> constructors = Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .toList();
        constructors.forEach(constructor -> facts.add("has " + access(constructor) + "new" + parameters(constructor)));
        if (!Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty())) {
            facts.add("is implemented by giving " + abstractMethods(type));
        }
        for (Class<?> owner : lineage) {
            if (owner.getName().startsWith("dev.offpad.")) {
                facts.addAll(members(owner));
            }
        }
        return facts;
    }

    private static List<String> members(Class<?> owner) throws IllegalAccessException {
        List<String> facts = new ArrayList<>();
        for (Method method : owner.getDeclaredMethods()) {
            if (isVisible(method.getModifiers()) && !method.isSynthetic() && !takesInternalType(method)) {
                facts.add("has " + access(method)
                        + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method));
            }
        }
        for (Field field : owner.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                // A constant is compiled into its users.
                boolean constant = Modifier.isStatic(field.getModifiers())
                        && field.getType().isPrimitive();
                facts.add("has " + access(field) + field.getGenericType().getTypeName() + " " + field.getName()
                        + (constant ? " = " + field.get(null) : ""));
            }
        }
        return facts;
    }

    /** Such a method is public only for offpad's other modules: no program can name what it takes. */
    private static boolean takesInternalType(Method method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getPackageName)
                .anyMatch(List.of("dev.offpad.driver", "dev.offpad.lanterna.device")::contains);
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(ApiFacts::lineage));
    }

    private static List<String> abstractMethods(Class<?> type) {
        return Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> method.getName() + parameters(method))
                .sorted()
                .toList();
    }

    private static String parameters(Executable callable) {
        String thrown = names(callable.getGenericExceptionTypes());
        return "(" + names(callable.getGenericParameterTypes()) + (callable.isVarArgs() ? " as varargs)" : ")")
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private static String access(Member member) {
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " ";
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String shortened(String fact) {
        return fact.replaceAll("dev\\.offpad\\.|java\\.lang\\.|public ", "");
    }
}
