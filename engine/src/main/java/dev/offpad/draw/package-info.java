/** Views of a grid, and what is drawn through them. */
@NullMarked
package dev.offpad.draw;

import org.jspecify.annotations.NullMarked;
