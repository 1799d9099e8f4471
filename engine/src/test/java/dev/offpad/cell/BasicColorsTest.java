package dev.offpad.cell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasicColorsTest {
    @ParameterizedTest
    @CsvSource({
        "0x98c379, 2", "0x5f875f, 2", "0x005f00, 2", "0xe06c75, 1", "0xe5c07b, 3",
        "0xc678dd, 5", "0x56b6c2, 6", "0x5f87d7, 4", "0x1e222a, 0", "0x808890, 8"
    })
    void aMutedColourKeepsItsHue(String rgb, int hue) {
        int basic = Colors.paletteIndex(BasicColors.of(Colors.ofRgb(Integer.decode(rgb))));

        assertThat(basic == 8 ? basic : basic % 8).isEqualTo(hue);
    }

    @Test
    void twoColoursThatCanBeToldApartStillCan() {
        for (int text = 1; text <= Colors.PALETTE_SIZE; text++) {
            for (int behind = 1; behind <= Colors.PALETTE_SIZE; behind++) {
                if (Colors.distance(Colors.toRgb(text), Colors.toRgb(behind)) >= 16 * 16) {
                    assertThat(BasicColors.ofText(text, behind)).isNotEqualTo(BasicColors.of(behind));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"245, 240, 15", "252, 254, 0", "114, 22, 15", "111, 236, 12", "4, 0, 4"})
    void textGivesWayToItsBackground(int text, int behind, int expected) {
        assertThat(BasicColors.ofText(Colors.ofPalette(text), Colors.ofPalette(behind)))
                .isEqualTo(Colors.ofPalette(expected));
    }

    @Test
    void darkGreyTextDoesNotVanishOnTheDefaultBackground() {
        assertThat(BasicColors.ofText(Colors.ofPalette(237), Colors.DEFAULT)).isEqualTo(Colors.ofPalette(8));
    }
}
