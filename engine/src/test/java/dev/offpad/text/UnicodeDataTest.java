package dev.offpad.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class UnicodeDataTest {
    private static final Path SOURCE = Path.of("src/main/java/dev/offpad/text/UnicodeData.java");

    @Test
    void theCheckedInTableIsWhatTheGeneratorWrites() throws IOException {
        String generated = new UnicodeDataGenerator().source();
        if (Boolean.getBoolean("offpad.regenerate")) {
            Files.writeString(SOURCE, generated);
        }

        assertThat(Files.readString(SOURCE).replace("\r\n", "\n").equals(generated))
                .as("%s is current; renew it with -Doffpad.regenerate", SOURCE)
                .isTrue();
    }
}
