/** The {@code offpad} command. Each subcommand has a package of its own. */
@NullMarked
package dev.offpad.cli;

import org.jspecify.annotations.NullMarked;
