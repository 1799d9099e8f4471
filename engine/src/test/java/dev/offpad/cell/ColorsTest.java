package dev.offpad.cell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorsTest {
    @Test
    void eachPaletteColourIsTheNearestToItself() {
        for (int index = 16; index < Colors.PALETTE_SIZE; index++) {
            int color = Colors.ofPalette(index);

            assertThat(Colors.toPalette(Colors.ofRgb(Colors.toRgb(color)))).isEqualTo(color);
        }
    }

    @ParameterizedTest
    @CsvSource({"0x000000, 16, 0", "0xfefefe, 231, 15", "0x7f7f80, 244, 8", "0x05c803, 40, 2", "0xff8a00, 208, 3"})
    void aColourDegradesToTheNearestOf256AndOf16(String rgb, int ofPalette, int ofBasic) {
        int color = Colors.ofRgb(Integer.decode(rgb));

        assertThat(Colors.paletteIndex(Colors.toPalette(color))).isEqualTo(ofPalette);
        assertThat(Colors.paletteIndex(BasicColors.of(color))).isEqualTo(ofBasic);
    }
}
