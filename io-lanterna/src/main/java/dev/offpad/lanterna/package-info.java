/**
 * Terminals for offpad. A new program starts from {@link dev.offpad.lanterna.LanternaDisplay}; an existing Lanterna
 * program swaps its screen for an {@link dev.offpad.lanterna.OffpadScreen}.
 */
@NullMarked
package dev.offpad.lanterna;

import org.jspecify.annotations.NullMarked;
