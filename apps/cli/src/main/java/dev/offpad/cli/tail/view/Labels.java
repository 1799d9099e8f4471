package dev.offpad.cli.tail.view;

import dev.offpad.Text;
import dev.offpad.cli.tail.text.Harmless;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Short names that tell logs apart. */
public final class Labels {
    private Labels() {}

    /** Drops the folders that all names start with, and the folders and file name that they all end with. */
    public static List<String> of(List<String> names) {
        List<List<String>> paths = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        for (String name : names) {
            paths.add(List.of(name.split("[/\\\\]", -1)));
            shortest = Math.min(shortest, paths.get(paths.size() - 1).size());
        }
        int leading = 0;
        while (leading < shortest - 1 && allAgree(paths, leading)) {
            leading++;
        }
        int trailing = 0;
        while (leading + trailing < shortest - 1 && allAgree(paths, -1 - trailing)) {
            trailing++;
        }
        List<String> labels = new ArrayList<>();
        for (List<String> path : paths) {
            labels.add(Harmless.label(String.join("/", path.subList(leading, path.size() - trailing))));
        }
        return labels;
    }

    /** Cuts labels to a width. Each keeps its start, unless several would then look alike: those start later. */
    public static List<String> fitted(List<String> labels, int cols) {
        Map<String, List<Integer>> alike = new HashMap<>();
        List<String> fitted = new ArrayList<>();
        for (String label : labels) {
            String cut = Text.width(label) <= cols
                    ? label
                    : label.substring(0, Text.fit(label, 0, label.length(), cols - 1)) + "…";
            alike.putIfAbsent(cut, new ArrayList<>());
            Objects.requireNonNull(alike.get(cut)).add(fitted.size());
            fitted.add(cut);
        }
        for (List<Integer> group : alike.values()) {
            int from = sharedStart(labels, group) - cols / 3;
            if (from > 1) {
                List<String> ends = new ArrayList<>();
                for (int index : group) {
                    ends.add("…" + labels.get(index).substring(from));
                }
                List<String> told = fitted(ends, cols);
                for (int i = 0; i < group.size(); i++) {
                    fitted.set(group.get(i), told.get(i));
                }
            }
        }
        return fitted;
    }

    /** Where some labels first differ, or -1 if they never do. */
    private static int sharedStart(List<String> labels, List<Integer> group) {
        int shared = -1;
        for (int index : group) {
            int differs = Arrays.mismatch(
                    labels.get(group.get(0)).toCharArray(), labels.get(index).toCharArray());
            shared = shared < 0 || (differs >= 0 && differs < shared) ? differs : shared;
        }
        return shared;
    }

    /** A negative index counts from the end. */
    private static boolean allAgree(List<List<String>> paths, int index) {
        Set<String> seen = new HashSet<>();
        for (List<String> path : paths) {
            seen.add(path.get(Math.floorMod(index, path.size())));
        }
        return seen.size() == 1;
    }
}
