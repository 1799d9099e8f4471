package dev.offpad.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.bench.measure.LayoutBytes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Byte counts are deterministic, so a change that sends more fails here. */
class ByteBudgetTest {
    /** The most bytes a frame, on the default inputs, with 3% to spare. A failure prints today's figures. */
    private static final String BUDGETS = """
            tail                   192.00
            burst                 2356.00
            unicode                186.00
            ring                   192.00
            browse                1718.00
            pan                    647.00
            panes                 1291.00
            top                    353.00
            dashboard              792.00
            popup                  520.00
            noise                56970.00
            echo                     1.04
            clock                    4.47
            redraw                 192.00
            ages                   363.00
            sidebar                493.00
            boxed                   66.70
            panes-margins          163.00
            sidebar-margins        198.00
            echo-refresh             1.04
            dashboard-separate     804.00
            tail-repeated          166.00
            tail-blank              28.17
            tail-1k                192.00
            tail-10m               192.00
            ring-1k                190.00
            ring-10m               190.00
            """;

    @Test
    void noWorkloadSendsMoreBytesThanItsBudget() throws IOException {
        Map<Workload, Double> budgets = new LinkedHashMap<>();
        BUDGETS.lines()
                .map(line -> line.split(" +"))
                .forEach(words -> budgets.put(Workload.named(words[0]), Double.parseDouble(words[1])));
        Map<String, Double> overBudget = new LinkedHashMap<>();
        StringBuilder today = new StringBuilder();

        for (Workload workload : Workload.values()) {
            double sent = LayoutBytes.of(workload.script(Inputs.DEFAULT));
            today.append(String.format(Locale.ROOT, "%-19s %9.2f%n", workload.id(), Math.ceil(sent * 100) / 100));
            if (sent > budgets.getOrDefault(workload, 0.0) + 1e-9) {
                overBudget.put(workload.id(), sent);
            }
        }

        assertThat(overBudget).as("over budget; today's figures are%n%s", today).isEmpty();
    }
}
