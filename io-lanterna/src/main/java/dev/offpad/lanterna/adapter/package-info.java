/** Internal: a display on a Lanterna terminal, and the painter of a Lanterna screen. */
@NullMarked
package dev.offpad.lanterna.adapter;

import org.jspecify.annotations.NullMarked;
