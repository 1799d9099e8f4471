/** Finds a JVM, loads the agent into it, and shows the frames that the agent sends. */
@NullMarked
package dev.offpad.cli.attach;

import org.jspecify.annotations.NullMarked;
