/** What lines mean: a container's wrapper, where an entry starts, and its time, level, message and fields. */
@NullMarked
package dev.offpad.cli.tail.entry;

import org.jspecify.annotations.NullMarked;
