/** offpad and its peers, each behind the same way of playing a workload. */
@NullMarked
package dev.offpad.bench.contender;

import org.jspecify.annotations.NullMarked;
