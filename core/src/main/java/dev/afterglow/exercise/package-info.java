/** Exercises: their tasks, the students' answers, and the checks. */
@NullMarked
package dev.afterglow.exercise;

import org.jspecify.annotations.NullMarked;
