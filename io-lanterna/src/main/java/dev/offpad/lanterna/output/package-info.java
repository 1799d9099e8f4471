/** Internal: frames and printed lines on their way to the terminal. */
@NullMarked
package dev.offpad.lanterna.output;

import org.jspecify.annotations.NullMarked;
