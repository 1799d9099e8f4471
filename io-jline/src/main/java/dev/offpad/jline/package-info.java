/** A display on a JLine terminal. */
@NullMarked
package dev.offpad.jline;

import org.jspecify.annotations.NullMarked;
