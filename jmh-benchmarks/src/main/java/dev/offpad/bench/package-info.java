/** The {@code offpad bench} command. */
@NullMarked
package dev.offpad.bench;

import org.jspecify.annotations.NullMarked;
