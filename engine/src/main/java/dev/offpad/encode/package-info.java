/** The back ends, which bring a terminal up to date with a frame. */
@NullMarked
package dev.offpad.encode;

import org.jspecify.annotations.NullMarked;
