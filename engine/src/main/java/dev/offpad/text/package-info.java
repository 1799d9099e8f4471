/** Grapheme clusters and their widths, from a table that is generated from ICU. Not part of the API. */
@NullMarked
package dev.offpad.text;

import org.jspecify.annotations.NullMarked;
