/** Turns bytes into lines of styled text. */
@NullMarked
package dev.offpad.cli.tail.text;

import org.jspecify.annotations.NullMarked;
