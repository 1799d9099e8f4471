/** What displays for remote viewers cost while nothing happens, and what they leave behind. */
@NullMarked
package dev.offpad.bench.viewers;

import org.jspecify.annotations.NullMarked;
