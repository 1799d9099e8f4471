package dev.offpad.cli.tail.source;

import dev.offpad.cli.tail.text.Encoding;
import dev.offpad.cli.tail.text.EncodingDetector;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks the files of a merge, so that no entry comes twice. */
public final class LogFiles {
    /** {@code app.log.1}, {@code app.log-20260314.gz} or {@code app.1.log}. */
    private static final Pattern ROTATED =
            Pattern.compile("(.+?)(?:[.-]\\d[\\d._-]*|\\.\\d[\\d._-]*(\\.log))?(?:\\.(?:gz|zst|xz|bz2))?");

    private LogFiles() {}

    /** Replaces each folder by the files below it. Hidden ones are left out, and binary ones with a notice. */
    public static List<String> expand(
            List<String> arguments, EncodingDetector detector, BiConsumer<String, String> report) {
        List<String> names = new ArrayList<>();
        for (String argument : arguments) {
            int before = names.size();
            if (argument.equals("-") || !new File(argument).isDirectory()) {
                names.add(argument);
            } else {
                addFolder(new File(argument), detector, names, report);
            }
            if (names.size() == before) {
                report.accept(argument, "has no logs");
            }
        }
        return names;
    }

    private static void addFolder(
            File folder, EncodingDetector detector, List<String> names, BiConsumer<String, String> report) {
        File[] files = folder.listFiles();
        if (files == null) {
            report.accept(folder.getPath(), "cannot be listed; left out");
            return;
        }
        Arrays.sort(files);
        for (File file : files) {
            if (file.getName().startsWith(".")) {
                continue;
            }
            if (file.isDirectory() && !Files.isSymbolicLink(file.toPath())) {
                addFolder(file, detector, names, report);
            } else if (file.isFile()) {
                String binary = binaryNotice(file, detector);
                if (binary.isEmpty()) {
                    names.add(file.getPath());
                } else {
                    report.accept(file.getPath(), binary + "; left out");
                }
            }
        }
    }

    private static String binaryNotice(File file, EncodingDetector detector) {
        try (InputStream in = Files.newInputStream(file.toPath())) {
            byte[] head = in.readNBytes(EncodingDetector.SAMPLE_SIZE);
            boolean hasHole = Encoding.UTF_8.skipNuls(head, 0, head.length) >= Long.BYTES;
            return hasHole || Packing.of(head, head.length) != null ? "" : detector.binaryNotice(head, head.length);
        } catch (IOException e) {
            // Opening it as a log says why.
            return "";
        }
    }

    /**
     * Keeps one name of each file, and puts a log's rotated files before it, oldest first. Those are not followed by
     * name: the next file to get such a name has been read already.
     */
    public static List<Input> arrange(List<Input> inputs) {
        Set<Object> seen = new HashSet<>();
        Map<String, List<Input>> families = new LinkedHashMap<>();
        for (Input input : inputs) {
            if (seen.add(identity(input))) {
                families.computeIfAbsent(family(input), name -> new ArrayList<>())
                        .add(input);
            }
        }
        List<Input> arranged = new ArrayList<>();
        families.forEach((name, members) -> {
            boolean hasLive = members.stream().anyMatch(member -> member.name().equals(name));
            members.sort((one, other) -> olderFirst(name, one, other));
            for (Input member : members) {
                boolean rotated =
                        member.isPlainFile() && !member.name().equals(name) && (hasLive || name.endsWith(".log"));
                arranged.add(rotated ? new Input(member.name(), member.path(), Input.Kind.ROTATED_FILE) : member);
            }
        });
        return arranged;
    }

    private static int olderFirst(String live, Input one, Input other) {
        int order = Boolean.compare(one.name().equals(live), other.name().equals(live));
        order = order != 0 ? order : Long.compare(one.lastWritten(), other.lastWritten());
        return order != 0 ? order : other.name().compareTo(one.name());
    }

    private static String family(Input input) {
        Matcher name = ROTATED.matcher(input.name());
        return name.matches() ? name.group(1) + Objects.requireNonNullElse(name.group(2), "") : input.name();
    }

    private static Object identity(Input input) {
        try {
            Object key = Files.readAttributes(input.path(), BasicFileAttributes.class)
                    .fileKey();
            return key == null || input.isLive() ? input.name() : key;
        } catch (IOException e) {
            return input.name();
        }
    }
}
