/** The command {@code offpad example}, which finds and runs the examples. */
@NullMarked
package dev.offpad.examples.menu;

import org.jspecify.annotations.NullMarked;
