/** Traces of curses calls: their text form, and playing them on offpad. */
@NullMarked
package dev.offpad.bench.replay;

import org.jspecify.annotations.NullMarked;
