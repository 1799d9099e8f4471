/**
 * Short whole programs. Each file is one, and {@code ./offpad example} lists it under its name in lower case, with the
 * first sentence of its class comment.
 */
@NullMarked
package dev.offpad.examples;

import org.jspecify.annotations.NullMarked;
