package dev.offpad.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.offpad.bench.contender.Contender;
import dev.offpad.bench.contender.Renderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Byte counts are deterministic, so a change that sends more fails here. */
class ByteBudgetTest {
    /** The most bytes a frame, on the default inputs. A failure prints today's figures in this form. */
    private static final String BUDGETS = """
            tail                   186.26
            burst                 2284.51
            unicode                180.15
            ring                   185.79
            browse                1674.14
            pan                    628.24
            panes                 1252.03
            top                    360.17
            dashboard              765.13
            popup                  489.62
            noise                55309.95
            echo                     1.01
            clock                    4.34
            redraw                 186.00
            ages                  4289.61
            sidebar               4274.12
            sidebar-margins       4274.12
            panes-margins          161.28
            echo-refresh             1.01
            dashboard-separate     780.00
            tail-repeated          161.08
            tail-blank              26.85
            tail-1k                186.26
            tail-10m               186.26
            ring-1k                184.35
            ring-10m               184.35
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
            double sent = bytesPerFrame(workload.script(Inputs.DEFAULT));
            today.append(String.format(Locale.ROOT, "%-19s %9.2f%n", workload.id(), Math.ceil(sent * 100) / 100));
            if (sent > budgets.getOrDefault(workload, 0.0) + 1e-9) {
                overBudget.put(workload.id(), sent);
            }
        }

        assertThat(overBudget).as("over budget; today's figures are%n%s", today).isEmpty();
    }

    private static double bytesPerFrame(Script script) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Renderer offpad = Contender.OFFPAD.open(script, out)) {
            offpad.rewind();
            out.reset();
            offpad.play(0, script.frames());
            return (double) out.size() / script.frames();
        }
    }
}
