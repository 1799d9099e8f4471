/** Internal: what the owner of a terminal needs of a display beyond its API. Only io-lanterna sees this. */
@NullMarked
package dev.offpad.driver;

import org.jspecify.annotations.NullMarked;
