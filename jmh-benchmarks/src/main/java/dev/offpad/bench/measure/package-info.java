/** Takes the figures: runs JMH, ncurses, the screen check and the pseudo-terminal. */
@NullMarked
package dev.offpad.bench.measure;

import org.jspecify.annotations.NullMarked;
