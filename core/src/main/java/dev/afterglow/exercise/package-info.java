/** Exercises: their tasks, the checking of an answer, and where answers are kept. */
@NullMarked
package dev.afterglow.exercise;

import org.jspecify.annotations.NullMarked;
