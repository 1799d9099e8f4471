/** Reads the host's figures, and changes none of its settings. */
@NullMarked
package dev.offpad.agent.sample;

import org.jspecify.annotations.NullMarked;
