/**
 * The log tailer. Its packages depend on one another in one direction:
 *
 * <pre>
 * text     bytes to lines: encodings, line ends, colours
 * source   files and pipes as snapshots of bytes that only grow
 * search   patterns, and scans that can stop and go on
 * entry    what lines mean: wrappers, times, levels, fields
 * merge    entries by place and by time, merged and filtered
 * view     which lines show: scrolling, wrapping, filtering
 * screen   keys and drawing        plain   the same text without a terminal
 * </pre>
 */
@NullMarked
package dev.offpad.cli.tail;

import org.jspecify.annotations.NullMarked;
