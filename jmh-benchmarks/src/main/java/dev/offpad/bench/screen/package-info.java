/** Measures a program that redraws Lanterna's whole screen in each frame, on Lanterna's screen and on offpad's. */
@NullMarked
package dev.offpad.bench.screen;

import org.jspecify.annotations.NullMarked;
