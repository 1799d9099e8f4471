package dev.offpad.bench.contender;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.offpad.Attribute;
import dev.offpad.Style;
import dev.offpad.bench.workload.Script;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;
import org.jline.utils.Display;
import org.jline.utils.InfoCmp.Capability;

/** A careful user of JLine's full-screen {@code Display}: builds only new rows, and hands over the whole list. */
final class JLineRenderer implements Renderer {
    private static final int ANYWHERE = -1;

    private final Terminal terminal;
    private final Display display;
    private final List<Frame> frames = new ArrayList<>();
    private List<AttributedString> shown = List.of();

    JLineRenderer(Script script, OutputStream out) throws IOException {
        Size size = Size.of(script.trace().cols(), script.trace().rows());
        // Despite its name, this class has the capabilities of the type that it is given, and no line discipline.
        terminal =
                new DumbTerminal("bench", "xterm-256color", InputStream.nullInputStream(), new FrameBuffer(out), UTF_8);
        terminal.setSize(size);
        display = new Display(terminal, true);
        display.resize(size);
        List<List<Picture.Run>> before = List.of();
        for (Picture picture : Pictures.of(script)) {
            frames.add(frame(picture, before, size));
            before = picture.rows();
        }
        terminal.puts(Capability.enter_ca_mode);
        if (frames.get(0).cursor() == ANYWHERE) {
            terminal.puts(Capability.cursor_invisible);
        }
    }

    @Override
    public void rewind() {
        display.clear();
        show(frames.get(0));
    }

    @Override
    public void play(int from, int to) {
        for (int frame = from; frame < to; frame++) {
            show(frames.get(frame + 1));
        }
    }

    private void show(Frame frame) {
        List<AttributedString> lines = new ArrayList<>(frame.lines().size());
        for (Line line : frame.lines()) {
            lines.add(line.shownAt() >= 0 ? shown.get(line.shownAt()) : build(line.spans()));
        }
        shown = lines;
        // The display may keep and change the list that it is given.
        display.update(new ArrayList<>(lines), frame.cursor());
    }

    private static AttributedString build(List<Span> spans) {
        AttributedStringBuilder builder = new AttributedStringBuilder();
        for (Span span : spans) {
            builder.append(span.text(), span.style());
        }
        return builder.toAttributedString();
    }

    @Override
    public void close() throws IOException {
        terminal.puts(Capability.cursor_normal);
        terminal.puts(Capability.exit_ca_mode);
        terminal.flush();
        terminal.close();
    }

    private static Frame frame(Picture picture, List<List<Picture.Run>> before, Size size) {
        List<Line> lines = new ArrayList<>();
        for (List<Picture.Run> row : picture.rows()) {
            int shownAt = before.indexOf(row);
            List<Picture.Run> toBuild = shownAt >= 0 ? List.of() : row;
            lines.add(
                    new Line(shownAt, toBuild.stream().map(JLineRenderer::span).toList()));
        }
        Picture.Cursor cursor = picture.cursor();
        return new Frame(lines, cursor.visible() ? size.cursorPos(cursor.row(), cursor.col()) : ANYWHERE);
    }

    private static Span span(Picture.Run run) {
        Style style = run.style();
        AttributedStyle look = AttributedStyle.DEFAULT;
        look = style.foreground().isDefault()
                ? look
                : look.foreground(style.foreground().paletteIndex());
        look = style.background().isDefault()
                ? look
                : look.background(style.background().paletteIndex());
        look = style.has(Attribute.BOLD) ? look.bold() : look;
        look = style.has(Attribute.ITALIC) ? look.italic() : look;
        look = style.has(Attribute.UNDERLINE) ? look.underline() : look;
        look = style.has(Attribute.REVERSE) ? look.inverse() : look;
        return new Span(run.text(), look);
    }

    private record Frame(List<Line> lines, int cursor) {}

    /** Either a row of the frame before, or the spans to build a new one from. */
    private record Line(int shownAt, List<Span> spans) {}

    private record Span(String text, AttributedStyle style) {}
}
