/** Internal: what all parts of a connection go by: its settings, and the state that it is in. */
@NullMarked
package dev.offpad.lanterna.state;

import org.jspecify.annotations.NullMarked;
