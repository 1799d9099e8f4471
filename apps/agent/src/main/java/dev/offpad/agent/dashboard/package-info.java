/** Draws the host's figures on a display of any size. */
@NullMarked
package dev.offpad.agent.dashboard;

import org.jspecify.annotations.NullMarked;
