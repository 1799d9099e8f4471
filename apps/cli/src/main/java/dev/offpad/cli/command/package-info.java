/** What a subcommand is: its syntax, the arguments that it was given, and two ways to read them. */
@NullMarked
package dev.offpad.cli.command;

import org.jspecify.annotations.NullMarked;
