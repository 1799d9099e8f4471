/** The snapshot format, as docs/snapshots.md describes it. */
@NullMarked
package dev.offpad.snapshot;

import org.jspecify.annotations.NullMarked;
