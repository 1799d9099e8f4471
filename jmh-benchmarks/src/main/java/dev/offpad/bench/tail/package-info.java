/** Measures {@code offpad tail} beside less, both in a pseudo-terminal. Needs Linux, less and setsid. */
@NullMarked
package dev.offpad.bench.tail;

import org.jspecify.annotations.NullMarked;
