package dev.offpad.cli.tail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.cli.tail.source.Part;
import dev.offpad.cli.tail.source.Snapshot;
import dev.offpad.cli.tail.source.Store;
import dev.offpad.cli.tail.text.Encoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Logs for tests. */
public final class Logs {
    /** Each with a CR as part of its line, and then as a line end. */
    public static final List<Encoding> ENCODINGS = Stream.of(false, true)
            .flatMap(ends -> Stream.of(Encoding.UTF_8, Encoding.UTF_16LE, Encoding.UTF_16BE)
                    .map(encoding -> encoding.withReturnEndingLines(ends)))
            .toList();

    private Logs() {}

    public static Store store(byte[] bytes) {
        return (offset, into) -> into.put(bytes, (int) offset, into.remaining());
    }

    public static Part part(String text, Encoding encoding) {
        byte[] bytes = text.getBytes(encoding.charset());
        return Part.of(store(bytes), encoding, 0, bytes.length);
    }

    /** A log that may yet grow. */
    public static Snapshot live(String text) {
        return live(part(text, Encoding.UTF_8).withSize(text.getBytes(UTF_8).length));
    }

    public static Snapshot live(Part... parts) {
        return new Snapshot(List.of(parts), Snapshot.State.LIVE, "");
    }

    /** The lines {@code line 1} to {@code line N}. */
    public static String numbered(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> "line " + number + "\n")
                .collect(Collectors.joining());
    }

    /** Lines with every kind of line end; some are empty, coloured, or longer than any block. */
    public static String random(Random random, int lines) {
        String[] words = {"a", "needle", "NEEDLE", "nee\033[31mdle", "hay ", "é", "上", "\u0a0d", "\t", "7"};
        String[] ends = {"\n", "\n", "\r\n", "\r"};
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < lines; line++) {
            text.append(random.nextInt(60) == 0 ? "x".repeat(random.nextInt(150_000)) : "");
            for (int word = random.nextInt(5); word > 0; word--) {
                text.append(words[random.nextInt(words.length)]);
            }
            text.append(line < lines - 1 || random.nextBoolean() ? ends[random.nextInt(ends.length)] : "end");
        }
        return text.toString();
    }

    /** The lines of a text, each with its end. */
    public static List<String> lines(String text, Encoding encoding) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            char last = text.charAt(end - 1);
            boolean atReturn = encoding.returnEndsLines() && last == '\r' && !text.startsWith("\n", end);
            if (last == '\n' || atReturn || end == text.length()) {
                lines.add(text.substring(start, end));
                start = end;
            }
        }
        return lines;
    }

    /** What a line of {@link #random} says: the last state that is not empty, without colours. */
    public static String meant(String line) {
        String[] states = line.replace("\033[31m", "").replace('\n', '\r').split("\r");
        return states.length == 0 ? "" : states[states.length - 1];
    }

    /** A progress bar that counts to a number, without a line end. */
    public static String bar(int steps) {
        return IntStream.rangeClosed(1, steps)
                .mapToObj(step -> "\rtrain " + step + "%")
                .collect(Collectors.joining());
    }

    public static String textOf(Snapshot snapshot) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Part part : snapshot.parts()) {
            byte[] bytes = new byte[(int) (part.end() - part.start())];
            part.read(part.start(), bytes, bytes.length);
            text.append(new String(bytes, part.encoding().charset()));
        }
        return text.toString();
    }

    public static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    public static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    public static void append(Path file, String text) throws IOException {
        Files.writeString(file, text, StandardOpenOption.APPEND);
    }

    public static Path namedPipe(Path path) throws IOException, InterruptedException {
        if (new ProcessBuilder("mkfifo", path.toString()).start().waitFor() != 0) {
            throw new IOException("mkfifo failed");
        }
        return path;
    }
}
