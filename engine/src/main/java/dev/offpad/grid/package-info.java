/** The cells of a root surface, row by row, off the heap. */
@NullMarked
package dev.offpad.grid;

import org.jspecify.annotations.NullMarked;
