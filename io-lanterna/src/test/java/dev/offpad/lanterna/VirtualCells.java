package dev.offpad.lanterna;

import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import java.util.List;
import java.util.stream.IntStream;

/** What a virtual terminal shows. */
final class VirtualCells {
    private VirtualCells() {}

    static List<List<TextCharacter>> cells(DefaultVirtualTerminal terminal) {
        return IntStream.range(0, terminal.getTerminalSize().getRows())
                .mapToObj(row -> IntStream.range(0, terminal.getTerminalSize().getColumns())
                        .mapToObj(col -> terminal.getCharacter(col, row))
                        .toList())
                .toList();
    }

    static List<String> rows(DefaultVirtualTerminal terminal) {
        return cells(terminal).stream().map(VirtualCells::text).toList();
    }

    private static String text(List<TextCharacter> row) {
        StringBuilder text = new StringBuilder();
        int col = 0;
        while (col < row.size()) {
            text.append(row.get(col).getCharacterString());
            col += row.get(col).isDoubleWidth() ? 2 : 1;
        }
        return text.toString();
    }
}
