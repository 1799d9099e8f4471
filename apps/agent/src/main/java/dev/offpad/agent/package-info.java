/** The agent's entry points, and the one thread that serves its viewers. */
@NullMarked
package dev.offpad.agent;

import org.jspecify.annotations.NullMarked;
