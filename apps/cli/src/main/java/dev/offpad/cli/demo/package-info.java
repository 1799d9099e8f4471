/** {@code offpad demo}: a generated log, a subpad, an overlapping window, and charts of what they cost. */
@NullMarked
package dev.offpad.cli.demo;

import org.jspecify.annotations.NullMarked;
