package dev.offpad;

import dev.offpad.cell.TablesIntegrity;
import dev.offpad.draw.View;
import dev.offpad.grid.Grid;
import dev.offpad.grid.GridIntegrity;
import java.util.List;

/** What must hold of a display's cells and tables between any two calls, whatever the screen shows. */
final class Integrity {
    private Integrity() {}

    static void check(Display display) {
        List<Grid> grids = display.views().stream().map(View::grid).distinct().toList();
        grids.forEach(Grid::finishDrawing);
        TablesIntegrity tables = new TablesIntegrity(display.tables());
        grids.forEach(grid -> GridIntegrity.check(grid, tables));
        tables.finish();
    }
}
