/** The next frame, and how pads and windows are copied into it. */
@NullMarked
package dev.offpad.stage;

import org.jspecify.annotations.NullMarked;
