/** Decides which rows a pane shows. Knows neither keys nor terminals. */
@NullMarked
package dev.offpad.cli.tail.view;

import org.jspecify.annotations.NullMarked;
