/** Internal: a display's life on a terminal: taking it, its modes and queries, and giving it back. */
@NullMarked
package dev.offpad.lanterna.connection;

import org.jspecify.annotations.NullMarked;
