/** Turns the figures into a page and charts. */
@NullMarked
package dev.offpad.bench.report;

import org.jspecify.annotations.NullMarked;
