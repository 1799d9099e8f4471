/** Internal: the interfaces between the API, the kinds of terminal and the platforms. */
@NullMarked
package dev.offpad.lanterna.spi;

import org.jspecify.annotations.NullMarked;
