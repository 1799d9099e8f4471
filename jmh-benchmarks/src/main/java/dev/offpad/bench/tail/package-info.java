/**
 * Measures whole programs in a pseudo-terminal: {@code offpad tail} beside less, and a user's program under several JVM
 * flags. Needs Linux, less and setsid.
 */
@NullMarked
package dev.offpad.bench.tail;

import org.jspecify.annotations.NullMarked;
