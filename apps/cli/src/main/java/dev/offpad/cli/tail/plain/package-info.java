/** Prints logs as plain UTF-8 when standard output is not a terminal. */
@NullMarked
package dev.offpad.cli.tail.plain;

import org.jspecify.annotations.NullMarked;
