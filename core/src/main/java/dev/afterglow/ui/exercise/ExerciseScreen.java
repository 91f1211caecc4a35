package dev.afterglow.ui.exercise;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.afterglow.exercise.Exercise;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.exercise.RunningExercise;
import dev.afterglow.exercise.Verdict;
import dev.afterglow.io.Language;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.Sequence;
import dev.afterglow.lab.WidgetFactory;
import dev.afterglow.render.Gpu;
import dev.afterglow.show.Link;
import dev.afterglow.ui.platform.TextEditor;
import dev.afterglow.ui.shell.AppScreen;
import dev.afterglow.ui.shell.Hud;
import dev.afterglow.ui.shell.Navigation;
import dev.afterglow.ui.shell.Reporter;
import dev.afterglow.ui.widgets.Theme;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One exercise. The answer is written in an editor, and is checked whenever its file changes. */
final class ExerciseScreen implements AppScreen {
    private final Gpu gpu;
    private final LiveExercise live;
    private final Exercise exercise;
    private final Exercises exercises;
    private final HandingIn handingIn;
    private final TextEditor editor;
    private final Hud hud;
    private final Reporter reporter;
    private final Navigation navigation;
    private final Hints hints;

    /** The verdict that the editor and screen readers were last told of. */
    private @Nullable Verdict announced;

    /** @param live the exercise, which this takes over */
    ExerciseScreen(
            Gpu gpu,
            LiveExercise live,
            Exercises exercises,
            HandingIn handingIn,
            TextEditor editor,
            Hud hud,
            Reporter reporter,
            Navigation navigation) {
        this.gpu = gpu;
        this.live = live;
        this.exercises = exercises;
        this.handingIn = handingIn;
        this.editor = editor;
        this.hud = hud;
        this.reporter = reporter;
        this.navigation = navigation;
        exercise = live.running().exercise();
        hints = new Hints(exercise);
    }

    @Override
    public void show() {
        if (editor.isPane()) {
            reporter.attempt(this::edit);
        }
    }

    @Override
    public void render(float delta) {
        idle(delta);
        Theme.drawBackdrop(gpu);
    }

    @Override
    public void idle(float delta) {
        try {
            running().update(delta);
        } catch (RuntimeException e) {
            if (!recoverFrom(e)) {
                throw e;
            }
        }
        Verdict verdict = running().verdict();
        if (running().isStarted() && verdict != announced) {
            announced = verdict;
            editor.showError(verdict.ran() ? null : reporter.text(verdict.message()));
            hud.describe(this);
        }
    }

    @Override
    public @Nullable Object pictureState() {
        return running().isDrawn() ? running().verdict() : null;
    }

    @Override
    public void hide() {
        editor.close();
        reporter.attempt(running()::close);
    }

    @Override
    public void dispose() {
        live.dispose();
    }

    @Override
    public Actor layout(WidgetFactory widgets) {
        if (!running().isStarted()) {
            return widgets.layer();
        }
        return new ExerciseLayout(
                        widgets, running(), exercises, hints, handingIn, editor, hud, reporter, navigation, this::edit)
                .build();
    }

    @Override
    public boolean key(int keycode) {
        switch (keycode) {
            case Input.Keys.E -> edit();
            case Input.Keys.PAGE_DOWN -> navigation.openExercise(exercises.after(exercise, 1));
            case Input.Keys.PAGE_UP -> navigation.openExercise(exercises.after(exercise, -1));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A student who drops a shader here means it as an answer, and would not expect the filter gallery. */
    @Override
    public boolean open(FileKind kind, List<Path> files) {
        if (kind == FileKind.SHADER) {
            throw UserError.of("exercise.dropped");
        }
        return false;
    }

    @Override
    public String title(Language language) {
        return exercise.title(language);
    }

    @Override
    public String description(Language language) {
        return String.join(
                " ",
                title(language) + ".",
                exercise.task(language),
                exercise.formula(language).isEmpty()
                        ? ""
                        : exercise.formula(language).replace('\n', ' ') + ".",
                VerdictCard.heading(running().verdict(), language) + ".",
                reporter.text(running().verdict().message()));
    }

    @Override
    public Link link() {
        return Link.ofExercise(exercise.id());
    }

    @Override
    public boolean needsPreparing() {
        return running().needsPreparing();
    }

    @Override
    public Host.Slices preparation() {
        return Sequence.retrying(() -> running().preparation(), this::recoverFrom);
    }

    @Override
    public boolean isReady() {
        return running().isDrawn();
    }

    Exercise exercise() {
        return exercise;
    }

    /** Returns the exercises that this screen lists. */
    Exercises exercises() {
        return exercises;
    }

    private RunningExercise running() {
        return live.running();
    }

    private boolean recoverFrom(Throwable failure) {
        boolean reopened = live.recoverFrom(failure);
        if (reopened) {
            hud.clear();
        }
        return reopened;
    }

    private void edit() {
        Path file = running().answers().file(exercise);
        if (!editor.open(file, exercise.starter(hud.language()))) {
            reporter.warn(Message.of("exercise.no-editor", file));
        }
    }
}
