package dev.offpad.lanterna;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.gui2.BasicWindow;
import com.googlecode.lanterna.gui2.Borders;
import com.googlecode.lanterna.gui2.Button;
import com.googlecode.lanterna.gui2.CheckBox;
import com.googlecode.lanterna.gui2.Label;
import com.googlecode.lanterna.gui2.MultiWindowTextGUI;
import com.googlecode.lanterna.gui2.Panel;
import com.googlecode.lanterna.gui2.TextBox;
import com.googlecode.lanterna.gui2.table.Table;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.screen.Screen;
import com.googlecode.lanterna.screen.TerminalScreen;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import dev.offpad.testing.ModelCell;
import dev.offpad.testing.ModelTerminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Lanterna's widgets, worked with the same keys on both screens, show the same cells after every key. */
class Gui2Test {
    private static final int ROWS = 20;
    private static final int COLS = 44;

    @Test
    void onAVirtualTerminalThroughAResize() throws IOException {
        DefaultVirtualTerminal theirs = new DefaultVirtualTerminal(new TerminalSize(COLS, ROWS));
        DefaultVirtualTerminal ours = new DefaultVirtualTerminal(new TerminalSize(COLS, ROWS));
        List<MultiWindowTextGUI> guis = List.of(gui(new TerminalScreen(theirs)), gui(new OffpadScreen(ours)));

        for (TerminalSize size : List.of(new TerminalSize(COLS, ROWS), new TerminalSize(60, 24))) {
            theirs.setTerminalSize(size);
            ours.setTerminalSize(size);
            for (KeyStroke key : keys()) {
                press(key, guis);

                assertThat(VirtualCells.rows(ours)).isEqualTo(VirtualCells.rows(theirs));
                assertThat(VirtualCells.cells(ours)).isEqualTo(VirtualCells.cells(theirs));
                assertThat(ours.isCursorVisible()).isEqualTo(theirs.isCursorVisible());
                if (theirs.isCursorVisible()) {
                    assertThat(ours.getCursorPosition()).isEqualTo(theirs.getCursorPosition());
                }
            }
        }
        assertThat(String.join("\n", VirtualCells.rows(ours))).contains("東京", "order 11", "Thank you");
    }

    @Test
    void onAByteStream() throws IOException {
        ModelTerminal theirs = new ModelTerminal(ROWS, COLS);
        ModelTerminal ours = new ModelTerminal(ROWS, COLS);
        List<MultiWindowTextGUI> guis = List.of(
                gui(new TerminalScreen(new ByteTerminal(ByteTerminal.withoutNuls(theirs), ROWS, COLS))),
                gui(new OffpadScreen(new ByteTerminal(ours, ROWS, COLS))));

        for (KeyStroke key : keys()) {
            press(key, guis);

            assertThat(ours.rows()).isEqualTo(theirs.rows());
            assertThat(cells(ours)).isEqualTo(cells(theirs));
        }
        assertThat(String.join("\n", ours.rows())).contains("東京", "order 11", "Thank you");
    }

    private static MultiWindowTextGUI gui(Screen screen) throws IOException {
        screen.startScreen();
        MultiWindowTextGUI gui = new MultiWindowTextGUI(screen);
        Table<String> orders = new Table<>("Order", "City");
        orders.setVisibleRows(5);
        for (int i = 0; i < 12; i++) {
            orders.getTableModel().addRow("order " + i, i % 3 == 0 ? "東京" : "Zürich");
        }
        BasicWindow thanks = new BasicWindow("Sent");
        thanks.setComponent(new Label("Thank you"));
        BasicWindow form = new BasicWindow("Orders");
        form.setComponent(new Panel()
                .addComponent(new TextBox(new TerminalSize(30, 1)))
                .addComponent(new CheckBox("Urgent"))
                .addComponent(orders.withBorder(Borders.doubleLine("Open")))
                .addComponent(new Button("Send", () -> gui.addWindow(thanks))));
        gui.addWindow(form);
        return gui;
    }

    private static List<KeyStroke> keys() {
        List<KeyStroke> keys = new ArrayList<>();
        "Ada 日本".chars().forEach(c -> keys.add(new KeyStroke((char) c, false, false)));
        keys.add(new KeyStroke(KeyType.Backspace));
        keys.add(new KeyStroke(KeyType.Tab));
        keys.add(new KeyStroke(' ', false, false));
        keys.add(new KeyStroke(KeyType.Tab));
        keys.addAll(Collections.nCopies(11, new KeyStroke(KeyType.ArrowDown)));
        keys.add(new KeyStroke(KeyType.Tab));
        keys.add(new KeyStroke(KeyType.Enter));
        return keys;
    }

    private static void press(KeyStroke key, List<MultiWindowTextGUI> guis) throws IOException {
        for (MultiWindowTextGUI gui : guis) {
            gui.handleInput(key);
            gui.updateScreen();
        }
    }

    private static List<ModelCell> cells(ModelTerminal terminal) {
        List<ModelCell> cells = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            for (int col = 0; col < COLS; col++) {
                cells.add(terminal.cell(row, col).visible());
            }
        }
        return cells;
    }
}
