/** Internal: bytes to events, and the inbox in which they wait. */
@NullMarked
package dev.offpad.lanterna.input;

import org.jspecify.annotations.NullMarked;
