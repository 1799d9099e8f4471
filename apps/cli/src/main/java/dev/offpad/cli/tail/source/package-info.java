/** Follows files and spools pipes, and presents both as snapshots. */
@NullMarked
package dev.offpad.cli.tail.source;

import org.jspecify.annotations.NullMarked;
