package dev.offpad.lanterna.adapter;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import dev.offpad.Style;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the looks that were used lately, so that drawing in them again makes no garbage. Each pair of colours has a
 * few slots, in which a new look takes the place of the oldest.
 */
public final class Looks {
    private static final int SET_BITS = 7;
    private static final int SLOTS_PER_SET = 8;

    private final @Nullable Entry[] entries = new Entry[SLOTS_PER_SET << SET_BITS];

    private record Entry(TextCharacter look, EnumSet<SGR> modifiers, Style style) {}

    /** A character with these colours and modifiers. */
    @SuppressWarnings("deprecation") // Its replacement builds a list and an array as well.
    TextCharacter lookOf(TextColor foreground, TextColor background, EnumSet<SGR> modifiers) {
        int set = setOf(foreground, background);
        for (int slot = set; slot < set + SLOTS_PER_SET; slot++) {
            Entry entry = entries[slot];
            if (entry != null
                    && entry.look.getForegroundColor().equals(foreground)
                    && entry.look.getBackgroundColor().equals(background)
                    && entry.modifiers.equals(modifiers)) {
                return entry.look;
            }
        }
        return add(set, new TextCharacter(' ', foreground, background, modifiers)).look;
    }

    Style styleOf(TextCharacter look) {
        int set = setOf(look.getForegroundColor(), look.getBackgroundColor());
        for (int slot = set; slot < set + SLOTS_PER_SET; slot++) {
            Entry entry = entries[slot];
            if (entry != null && Styles.lookAlike(entry.look, look)) {
                return entry.style;
            }
        }
        return add(set, look).style;
    }

    private Entry add(int set, TextCharacter look) {
        Entry entry = new Entry(look, look.getModifiers(), Styles.of(look));
        System.arraycopy(entries, set, entries, set + 1, SLOTS_PER_SET - 1);
        entries[set] = entry;
        return entry;
    }

    private static int setOf(TextColor foreground, TextColor background) {
        int mixed = (foreground.hashCode() * 31 + background.hashCode()) * 0x9e3779b9;
        return (mixed >>> (Integer.SIZE - SET_BITS)) * SLOTS_PER_SET;
    }
}
