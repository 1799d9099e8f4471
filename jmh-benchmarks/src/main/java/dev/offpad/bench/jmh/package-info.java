/** The JMH benchmarks, and the profiler that turns their passes into figures for one frame. */
@NullMarked
package dev.offpad.bench.jmh;

import org.jspecify.annotations.NullMarked;
