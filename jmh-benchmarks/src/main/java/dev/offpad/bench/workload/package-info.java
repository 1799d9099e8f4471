/** What log tailers and monitors draw, defined once for every contender. */
@NullMarked
package dev.offpad.bench.workload;

import org.jspecify.annotations.NullMarked;
