/** Logs as sequences of entries: stepping either way, bisecting for a time, merging and filtering. No index is kept. */
@NullMarked
package dev.offpad.cli.tail.merge;

import org.jspecify.annotations.NullMarked;
