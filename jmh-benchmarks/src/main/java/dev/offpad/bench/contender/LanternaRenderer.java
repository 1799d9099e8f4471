package dev.offpad.bench.contender;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.graphics.TextGraphics;
import com.googlecode.lanterna.screen.Screen;
import dev.offpad.Attribute;
import dev.offpad.Color;
import dev.offpad.Style;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A careful user of Lanterna's {@code Screen}: draws only what changed, may announce scrolls, and refreshes. */
final class LanternaRenderer implements Renderer {
    private static final Map<Attribute, SGR> MODIFIERS = Map.of(
            Attribute.BOLD, SGR.BOLD,
            Attribute.ITALIC, SGR.ITALIC,
            Attribute.UNDERLINE, SGR.UNDERLINE,
            Attribute.REVERSE, SGR.REVERSE);

    private static final List<TextColor.ANSI> NAMED =
            List.copyOf(EnumSet.range(TextColor.ANSI.BLACK, TextColor.ANSI.WHITE));

    private final Screen screen;
    private final TextGraphics graphics;
    private final List<Frame> frames;
    private final int lastScrollingRow;

    LanternaRenderer(Script script, Screen screen, boolean announcesScrolls) throws IOException {
        this.screen = screen;
        frames = Pictures.of(script, announcesScrolls).stream()
                .map(LanternaRenderer::frame)
                .toList();
        lastScrollingRow = script.trace().rows() - 2;
        screen.startScreen();
        graphics = screen.newTextGraphics();
    }

    @Override
    public void rewind() throws IOException {
        screen.clear();
        show(frames.get(0));
    }

    @Override
    public void play(int from, int to) throws IOException {
        for (int frame = from; frame < to; frame++) {
            show(frames.get(frame + 1));
        }
    }

    private void show(Frame frame) throws IOException {
        if (frame.scroll() != 0) {
            screen.scrollLines(0, lastScrollingRow, frame.scroll());
        }
        for (Put put : frame.puts()) {
            graphics.setForegroundColor(put.foreground());
            graphics.setBackgroundColor(put.background());
            graphics.setModifiers(put.modifiers());
            graphics.putString(put.col(), put.row(), put.text());
        }
        screen.setCursorPosition(frame.cursor());
        screen.refresh();
    }

    @Override
    public void close() throws IOException {
        screen.stopScreen();
    }

    private static Frame frame(Picture picture) {
        Picture.Cursor cursor = picture.cursor();
        return new Frame(
                picture.scroll(),
                picture.edits().stream().map(LanternaRenderer::put).toList(),
                cursor.visible() ? new TerminalPosition(cursor.col(), cursor.row()) : null);
    }

    private static Put put(Picture.Edit edit) {
        Picture.Run run = edit.run();
        Style style = run.style();
        EnumSet<SGR> modifiers = EnumSet.noneOf(SGR.class);
        MODIFIERS.forEach((attribute, modifier) -> {
            if (style.has(attribute)) {
                modifiers.add(modifier);
            }
        });
        return new Put(
                edit.row(), run.col(), run.text(), color(style.foreground()), color(style.background()), modifiers);
    }

    /** The eight named colours have the shortest sequences. */
    private static TextColor color(Color color) {
        if (color.isDefault()) {
            return TextColor.ANSI.DEFAULT;
        }
        int index = color.paletteIndex();
        return index < NAMED.size() ? NAMED.get(index) : new TextColor.Indexed(index);
    }

    private record Frame(
            int scroll, List<Put> puts, @Nullable TerminalPosition cursor) {}

    private record Put(
            int row, int col, String text, TextColor foreground, TextColor background, EnumSet<SGR> modifiers) {}
}
