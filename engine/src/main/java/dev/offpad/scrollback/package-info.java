/**
 * The scrollback's parts. Text goes from a thread's {@code Draft} into the {@code LineStore}; the {@code Transcript} is
 * both together. A {@code Pager} chooses rows of it, and a {@code Page} draws those that changed. Nothing here locks:
 * the caller holds one lock for all of it.
 */
@NullMarked
package dev.offpad.scrollback;

import org.jspecify.annotations.NullMarked;
