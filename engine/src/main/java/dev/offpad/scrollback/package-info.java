/**
 * The scrollback's parts. Text goes from a thread's {@code Draft} into the {@code LineStore}; the {@code Transcript} is
 * both together. Each viewer has a {@code Pager}, which chooses rows of it, and a {@code Page}, which draws those that
 * changed. Unless a class says otherwise, the caller holds the {@code ChunkPool}'s lock.
 */
@NullMarked
package dev.offpad.scrollback;

import org.jspecify.annotations.NullMarked;
