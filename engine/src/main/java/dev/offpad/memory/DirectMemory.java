package dev.offpad.memory;

import java.lang.management.ManagementFactory;
import java.util.List;

/** The JVM's limit on direct buffers. No API tells it, and reaching it stops the whole program for a collection. */
public final class DirectMemory {
    /** In bytes. Without the module {@code java.management} it is the JVM's default, whatever the flags say. */
    public static final long LIMIT = limitOf(flags(), Runtime.getRuntime().maxMemory());

    private static final String FLAG = "-XX:MaxDirectMemorySize=";

    private DirectMemory() {}

    static long limitOf(List<String> flags, long byDefault) {
        long limit = byDefault;
        for (String flag : flags) {
            if (flag.startsWith(FLAG)) {
                int power = "kmgt".indexOf(Character.toLowerCase(flag.charAt(flag.length() - 1))) + 1;
                String number = flag.substring(FLAG.length(), flag.length() - Math.min(power, 1));
                boolean hex = number.startsWith("0x") || number.startsWith("0X");
                limit = (hex ? Long.decode(number) : Long.parseLong(number)) << (10 * power);
            }
        }
        return limit;
    }

    private static List<String> flags() {
        try {
            return ManagementFactory.getRuntimeMXBean().getInputArguments();
        } catch (LinkageError | SecurityException unavailable) {
            return List.of();
        }
    }
}
