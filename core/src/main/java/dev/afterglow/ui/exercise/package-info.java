/** The students' view: a task, their picture beside the reference, and the verdict. */
@NullMarked
package dev.afterglow.ui.exercise;

import org.jspecify.annotations.NullMarked;
