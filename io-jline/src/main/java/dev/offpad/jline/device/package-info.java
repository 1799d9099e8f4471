/** The terminals that JLine reaches: a Unix tty, the Windows console, and its own. */
@NullMarked
package dev.offpad.jline.device;

import org.jspecify.annotations.NullMarked;
