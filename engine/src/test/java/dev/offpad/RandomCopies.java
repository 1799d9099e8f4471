package dev.offpad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.offpad.Rehearsal.Pair;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The random calls that take cells from one place to another: copying, resizing, duplicating and snapshots. */
record RandomCopies(Dice dice, Display display, List<Pair> open) {
    /** Changes no open surface but this one and those that share its cells. */
    void copyInto(Pair target) {
        Pair source = dice.oneIn(3) ? target : dice.pick(open);
        boolean overlay = dice.oneIn(2);
        if (dice.oneIn(3)) {
            copyOverlap(source, target, overlay);
            return;
        }
        Rect part = dice.within(
                Math.min(source.plain().rows, target.plain().rows), Math.min(source.plain().cols, target.plain().cols));
        int row = dice.between(0, source.plain().rows - part.rows());
        int col = dice.between(0, source.plain().cols - part.cols());
        source.real()
                .copyTo(target.real(), row, col, part.top(), part.left(), part.bottom() - 1, part.right() - 1, overlay);
        target.plain().copy(source.plain(), row, col, part, overlay);
    }

    /** If the budget refuses one of these, nothing has changed. */
    void remake(Pair pair) {
        switch (dice.between(0, 3)) {
            case 0 -> open.add(new Pair(pair.real().duplicate(), pair.plain().duplicate()));
            case 1 -> saveAndLoad(pair);
            default -> resize(pair.real(), pair.plain());
        }
    }

    private void copyOverlap(Pair source, Pair target, boolean overlay) {
        Surface from = source.real();
        Surface to = target.real();
        int top = Math.max(from.top(), to.top());
        int left = Math.max(from.left(), to.left());
        int rows = Math.min(from.top() + from.rows(), to.top() + to.rows()) - top;
        int cols = Math.min(from.left() + from.cols(), to.left() + to.cols()) - left;
        Runnable call = overlay ? () -> from.overlay(to) : () -> from.overwrite(to);
        if (rows <= 0 || cols <= 0) {
            assertThatIllegalArgumentException().isThrownBy(call::run);
            return;
        }
        call.run();
        Rect part = new Rect(top - to.top(), left - to.left(), rows, cols);
        target.plain().copy(source.plain(), top - from.top(), left - from.left(), part, overlay);
    }

    private void resize(Surface real, PlainSurface plain) {
        PlainSurface parent = plain.parent;
        int mostRows = parent == null ? plain.rows + 4 : parent.rows - real.rowInParent();
        int mostCols = parent == null ? plain.cols + 12 : parent.cols - real.colInParent();
        int rows = dice.oneIn(3) ? plain.rows : dice.between((mostRows + 2) / 3, mostRows);
        int cols = dice.oneIn(3) ? plain.cols : dice.between((mostCols + 2) / 3, mostCols);
        real.resize(rows, cols);
        plain.resize(rows, cols);
    }

    private void saveAndLoad(Pair pair) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pair.real().save(bytes);
            Surface loaded = display.load(new ByteArrayInputStream(bytes.toByteArray()));
            assertThat(loaded).hasSameClassAs(pair.real());
            PlainSurface plain = pair.plain().duplicate();
            plain.stuck = false;
            plain.touchRows(0, plain.rows);
            open.add(new Pair(loaded, plain));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
