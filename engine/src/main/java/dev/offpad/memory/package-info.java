/** Off-heap memory: slabs, their pool, and the blocks cut from them. */
@NullMarked
package dev.offpad.memory;

import org.jspecify.annotations.NullMarked;
