/** Terminals for tests: a strict model, and a real tmux. */
@NullMarked
package dev.offpad.testing;

import org.jspecify.annotations.NullMarked;
