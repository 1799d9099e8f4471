/** Measures what the agent costs the JVM that it watches. */
@NullMarked
package dev.offpad.bench.agent;

import org.jspecify.annotations.NullMarked;
