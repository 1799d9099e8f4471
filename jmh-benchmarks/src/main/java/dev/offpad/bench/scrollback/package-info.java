/** Measures the scrollback: appending from several threads, its memory, and a frame that follows it. */
@NullMarked
package dev.offpad.bench.scrollback;

import org.jspecify.annotations.NullMarked;
