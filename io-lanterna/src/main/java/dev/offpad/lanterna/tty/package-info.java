/** Internal: the user's terminal, with its modes, signals, queries and restoring. */
@NullMarked
package dev.offpad.lanterna.tty;

import org.jspecify.annotations.NullMarked;
