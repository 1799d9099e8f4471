/** Turns keys into changes of the view, and views into frames. */
@NullMarked
package dev.offpad.cli.tail.screen;

import org.jspecify.annotations.NullMarked;
