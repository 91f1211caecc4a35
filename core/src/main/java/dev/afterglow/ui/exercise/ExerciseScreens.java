package dev.afterglow.ui.exercise;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.exercise.AnswerChecker;
import dev.afterglow.exercise.AnswerFolder;
import dev.afterglow.exercise.AnswerZip;
import dev.afterglow.exercise.Exercise;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.exercise.Restoration;
import dev.afterglow.exercise.RunningExercise;
import dev.afterglow.io.Internal;
import dev.afterglow.io.Message;
import dev.afterglow.lab.Catalogue;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.Sequence;
import dev.afterglow.param.Ids;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Surface;
import dev.afterglow.show.Link;
import dev.afterglow.ui.platform.Platform;
import dev.afterglow.ui.platform.TextEditor;
import dev.afterglow.ui.shell.AppScreen;
import dev.afterglow.ui.shell.Hud;
import dev.afterglow.ui.shell.Navigation;
import dev.afterglow.ui.shell.Reporter;
import dev.afterglow.ui.shell.UserPreferences;
import dev.afterglow.ui.shell.WindowHost;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Opens exercises on the student's own answers. */
@Internal
public final class ExerciseScreens {
    private final Gpu gpu;
    private final Catalogue catalogue;
    private final Platform platform;
    private final TextEditor editor;
    private final WindowHost host;
    private final Hud hud;
    private final Reporter reporter;
    private final UserPreferences preferences;
    private final AnswerFolder answers;
    private final HandingIn handingIn;
    private final ExerciseWatch watch;

    public ExerciseScreens(
            Gpu gpu,
            Catalogue catalogue,
            Platform platform,
            WindowHost host,
            Hud hud,
            Reporter reporter,
            UserPreferences preferences) {
        this.gpu = gpu;
        this.catalogue = catalogue;
        this.host = host;
        this.hud = hud;
        this.reporter = reporter;
        this.preferences = preferences;
        this.platform = platform;
        editor = platform.editor();
        answers = AnswerFolder.beside(platform.preferencesFile());
        handingIn = new HandingIn(answers, platform, host, hud, reporter);
        watch = new ExerciseWatch(platform.exercises(), this::trial, reporter);
    }

    /** Returns the exercise with this id, or with a warning the one that it is a misspelling of. Throws if there is neither. */
    public Exercise find(String id) {
        Exercises exercises = watch.offered();
        return exercises.find(
                exercises.knows(id)
                        ? id
                        : Ids.nearest(Message.of("exercise.kind"), id, exercises.ids(), reporter::warn));
    }

    /** Returns the first exercise that the student has not passed. */
    public Exercise firstOpen() {
        return answers.firstOpen(watch.offered());
    }

    /**
     * Whether dropped files are the student's answers. A single shader is one only where an exercise is open, because
     * anywhere else it is meant for the filter gallery.
     */
    public boolean areAnswers(List<Path> files, boolean inExercise) {
        long named = files.stream()
                .filter(file -> Restoration.idOf(String.valueOf(file.getFileName()), watch.offered())
                        .isPresent())
                .count();
        return named > (inExercise ? 0 : 1) || files.stream().anyMatch(AnswerZip::isOne);
    }

    /**
     * Restores answers, and asks before it replaces one.
     *
     * @param done is given one of their exercises afterwards
     */
    public void restore(List<Path> files, Consumer<Exercise> done) {
        handingIn.restore(files, done);
    }

    /**
     * Follows a teacher's folder while the menu or an exercise is on show, and never disturbs a lab or a talk. An open
     * exercise is opened again once its new version has run, and stays as it was if that is faulty.
     */
    public void update(float delta, AppScreen current, Navigation navigation) {
        if (current instanceof ExerciseScreen open) {
            if (watch.update(delta) && isOutdated(open)) {
                navigation.openExercise(open.exercise());
            }
        } else if (current.place().equals(Link.MENU.place())) {
            watch.update(delta);
        }
    }

    /** Opens the present version of an exercise. */
    public AppScreen open(Exercise wanted, Navigation navigation) {
        Exercises exercises = watch.offered();
        Exercise exercise = exercises.find(wanted.id());
        // Another program needs a file to open. A pane stores nothing until the student types, so a starter never
        // replaces an answer from another tab.
        if (!editor.isPane()) {
            reporter.attempt(() -> answers.start(exercise, hud.language()));
        }
        Quality preferred = preferences
                .get(UserPreferences.QUALITY)
                .tierOr(gpu.capabilities().isSoftware() ? Quality.LOW : Quality.MEDIUM);
        LiveExercise live = new LiveExercise(
                gpu, platform.memoryLimits(), preferred, host::notice, (scope, tier) -> run(scope, exercise, tier));
        return new ExerciseScreen(gpu, live, exercises, handingIn, editor, hud, reporter, navigation);
    }

    private RunningExercise run(Gpu scope, Exercise exercise, Quality tier) {
        int fullWidth = MathUtils.clamp(Surface.WINDOW.width() * 3 / 5, 640, 1920);
        int sceneWidth = Math.round(fullWidth * platform.memoryLimits().scale()) / 16 * 16;
        Lab lab = exercise.labIn(catalogue);
        return new RunningExercise(
                scope, exercise, answers, lab, tier, host, sceneWidth, reporter::report, platform::isContextLost);
    }

    private boolean isOutdated(ExerciseScreen open) {
        Exercises now = watch.offered();
        String id = open.exercise().id();
        return now.ids().contains(id)
                && !(now.find(id).hasSameFilesAs(open.exercise())
                        && now.ids().equals(open.exercises().ids()));
    }

    private Host.Slices trial(Exercise exercise) {
        AnswerChecker checker = AnswerChecker.of(gpu, exercise, exercise.labIn(catalogue), host);
        return new Sequence()
                .thenAll(checker::preparation)
                .then(checker::dispose)
                .onFailure(failure -> {
                    checker.dispose();
                    Sequence.rethrow(failure);
                });
    }
}
