/** Patterns, and scans through a snapshot that can stop and go on. */
@NullMarked
package dev.offpad.cli.tail.search;

import org.jspecify.annotations.NullMarked;
