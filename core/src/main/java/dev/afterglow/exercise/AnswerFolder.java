package dev.afterglow.exercise;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.io.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;

/** The student's work: for each exercise {@code ID.glsl}, and two marks that count when they are not empty. */
@Internal
public record AnswerFolder(Path folder) {
    public Path file(Exercise exercise) {
        return folder.resolve(exercise.id() + ".glsl");
    }

    /** Writes the starter, unless there is an answer. */
    public void start(Exercise exercise, Language language) {
        if (!Files.exists(file(exercise))) {
            SafeFile.store(file(exercise), exercise.starter(language));
        }
    }

    /** Whether the answer passed when it was last checked. */
    public boolean hasPassed(Exercise exercise) {
        return passMark(exercise).toFile().length() > 0;
    }

    /** The first that is still to be done, or the very first if none is. */
    public Exercise firstOpen() {
        return Exercises.ALL.stream()
                .filter(exercise -> !hasPassed(exercise))
                .findFirst()
                .orElse(Exercises.ALL.get(0));
    }

    void setPassed(Exercise exercise, boolean passed) {
        if (passed != hasPassed(exercise)) {
            SafeFile.store(passMark(exercise), passed ? "passed" : "");
        }
    }

    TrialMarker trial(Exercise exercise) {
        return new TrialMarker(folder.resolve(exercise.id() + ".trial"));
    }

    private Path passMark(Exercise exercise) {
        return folder.resolve(exercise.id() + ".passed");
    }
}
