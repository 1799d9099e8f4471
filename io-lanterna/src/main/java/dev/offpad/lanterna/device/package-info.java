/** Internal: all that differs by place: a Unix tty, or a pair of streams. io-jline adds its own. */
@NullMarked
package dev.offpad.lanterna.device;

import org.jspecify.annotations.NullMarked;
