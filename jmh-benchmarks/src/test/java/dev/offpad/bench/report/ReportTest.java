package dev.offpad.bench.report;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void onlyAnEarlierReportMayBeOverwritten() throws IOException {
        assertThatNoException().isThrownBy(() -> Report.requireReplaceable(folder));

        Files.writeString(folder.resolve("README.md"), "# Performance\n\nEvery figure");
        assertThatNoException().isThrownBy(() -> Report.requireReplaceable(folder));

        Files.writeString(folder.resolve("README.md"), "# My project\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Report.requireReplaceable(folder))
                .withMessageContaining("is not a report");
    }
}
