/** The layout of a cell, and the tables for what does not fit in one. */
@NullMarked
package dev.offpad.cell;

import org.jspecify.annotations.NullMarked;
