/** Curses' pads and windows. Start at {@link dev.offpad.Display}. */
@NullMarked
package dev.offpad;

import org.jspecify.annotations.NullMarked;
