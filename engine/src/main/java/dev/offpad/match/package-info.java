/** Finds what the terminal already shows in another place. */
@NullMarked
package dev.offpad.match;

import org.jspecify.annotations.NullMarked;
