package dev.afterglow.exercise;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.io.Memo;
import dev.afterglow.io.Message;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.Sequence;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Readback;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An exercise that a student has open: it watches their file, and checks and draws each new version of it. */
@Internal
public final class RunningExercise {
    private static final float POLL_SECONDS = 0.2f;

    private final Exercise exercise;
    private final AnswerFolder answers;
    private final Consumer<UserError> problems;
    private final BooleanSupplier contextLost;
    private final TrialMarker trial;
    private final AnswerChecker checker;

    /** Decoding the photo or opening a lab is slow, so the first preparation makes this in a slice of its own. */
    private final Supplier<AnswerPreview> preview;

    private final Tiles tiles;
    private final List<Sample> samples;
    private final List<Argument> arguments;

    /** Null unless the sliders have to keep to the settings for which a site has the reference's picture. */
    private final @Nullable SliderStops stops;

    private final Map<String, float[]> values = new HashMap<>();

    private Verdict verdict = Verdict.notRun(Message.of("exercise.held"));
    private @Nullable String polled;
    private @Nullable String taken;
    private float sincePoll;
    private int view;
    private boolean started;
    private boolean held;
    private boolean checkWanted;
    private boolean onTrial;
    private boolean showsSample;
    private boolean changed = true;
    private boolean drawn;
    private boolean begun;

    /**
     * @param gpu a scope, which the caller disposes
     * @param sceneWidth in pixels
     * @param problems is told of marks that cannot be written, which does not stop the work
     * @param contextLost tells whether the driver has given up, which is how an endless loop ends in a browser
     */
    public RunningExercise(
            Gpu gpu,
            Exercise exercise,
            AnswerFolder answers,
            Lab lab,
            Quality quality,
            Host host,
            int sceneWidth,
            Consumer<UserError> problems,
            BooleanSupplier contextLost) {
        this.contextLost = contextLost;
        this.exercise = exercise;
        this.answers = answers;
        this.problems = problems;
        trial = answers.trial(exercise);
        checker = AnswerChecker.of(gpu, exercise, lab, host);
        tiles = new Tiles(gpu, exercise);
        samples = exercise.isFilter() ? SampleMaker.of(exercise) : List.of();
        preview = Memo.lazy(() -> switch (exercise.kind()) {
            case FILTER -> new PhotoPreview(gpu, exercise, host.pictures(), samples);
            case FUNCTION -> new ScenePreview(gpu, exercise, lab, quality, host, sceneWidth);
            case STATE -> new StatePreview(gpu, exercise, lab, quality, host, sceneWidth);
        });
        arguments = exercise.isFilter()
                ? exercise.arguments
                : List.of(new Argument(
                        ScenePreview.TIME,
                        Argument.Type.FLOAT,
                        0,
                        Staging.LATEST_SECONDS,
                        exercise.staging.first().time()));
        stops = exercise.isFilter() && exercise.folder instanceof PublishedFolder ? new SliderStops(arguments) : null;
        arguments.forEach(argument -> values.put(argument.name(), argument.shown()));
        if (stops != null) {
            values.putAll(stops.values(stops.nearest(values)));
        }
        held = trial.wasLeft();
        checkWanted = !held;
        take(read());
    }

    /** Whether the {@link #preparation} is due: at the start, and whenever there is a new answer. */
    public boolean needsPreparing() {
        return !started || checkWanted || preview.get().needsPreparing();
    }

    /** Returns the slow work before the next pictures. That includes the check of an answer that is new. */
    public Host.Slices preparation() {
        Sequence work = new Sequence();
        if (!started) {
            work.then(this::openPreview).thenAll(checker::preparation);
        }
        return work.thenAll(this::checking)
                .then(this::start)
                .thenAll(() -> preview.get().preparation())
                .then(this::draw);
    }

    /** Call this once a frame, after the first preparation. */
    public void update(float seconds) {
        sincePoll += seconds;
        if (sincePoll >= POLL_SECONDS) {
            sincePoll = 0;
            poll();
        }
        if (!isDrawn() && !needsPreparing()) {
            draw();
        }
    }

    /** Has the next preparation check and draw the answer, even if it was being held back. */
    public void run() {
        checkWanted = true;
    }

    /** Ends the answer's trial. If the student could leave the exercise, the answer has not hung the program. */
    public void close() {
        endTrial();
    }

    /** Stops for good after a failure for which the answer is not to blame, so that it is not held back next time. */
    public void abandon() {
        started = false;
        drawn = false;
        endTrial();
    }

    /** Whether the first preparation has been done. Until then there is neither a verdict nor a picture to show. */
    public boolean isStarted() {
        return started;
    }

    public Exercise exercise() {
        return exercise;
    }

    public AnswerFolder answers() {
        return answers;
    }

    public Verdict verdict() {
        return verdict;
    }

    /** Returns why the student's picture does not show an answer that ran, or null if it does. */
    public @Nullable Message sceneProblem() {
        return verdict.ran() ? preview.get().problem() : null;
    }

    /**
     * Whether the answer hung or crashed the program last time, and is held back until it is changed or {@link #run}.
     */
    public boolean isHeld() {
        return held;
    }

    /** Whether the student has written anything that starting again would take away. */
    public boolean isBegun() {
        return begun;
    }

    public boolean isDrawn() {
        return drawn && !changed && !checkWanted;
    }

    public Tiles tiles() {
        return tiles;
    }

    /** Returns the numbers that the student may vary. */
    public List<Argument> sliders() {
        return stops != null
                ? stops.sliders()
                : arguments.stream()
                        .filter(argument -> argument.type().size == 1)
                        .toList();
    }

    /** Returns the least distance by which a slider moves. */
    public float step(Argument slider) {
        if (stops != null) {
            return stops.step(slider);
        }
        return slider.type() == Argument.Type.INT || slider.max() > 100 ? 1 : 0.01f;
    }

    /** Returns the slider's value in the pictures, which is the sample's own while a sample is shown. */
    public float value(Argument slider) {
        return (showsSample
                        ? samples.get(verdict.sample()).vector(slider.name())
                        : Objects.requireNonNull(values.get(slider.name())))
                [0];
    }

    public void set(Argument slider, float value) {
        values.put(slider.name(), new float[] {value});
        showSample(false);
    }

    /** Whether the verdict is about a fault that an opaque photo hides. */
    public boolean needsSample() {
        return verdict.hiddenByPhoto();
    }

    public boolean showsSample() {
        return showsSample;
    }

    /** Chooses whether a filter is shown on the photo, or on the sample on which the answer does worst. */
    public void showSample(boolean shown) {
        showsSample = shown;
        changed = true;
    }

    /** Returns the names of the views in which GL state is checked. The other kinds of exercise have none. */
    public List<String> views(Language language) {
        List<Staging.View> views = exercise.isState() ? exercise.staging.views() : List.of();
        return IntStream.range(0, views.size())
                .mapToObj(i -> views.get(i).name().versions().isEmpty()
                        ? String.valueOf(i + 1)
                        : views.get(i).name().in(language))
                .toList();
    }

    public int view() {
        return view;
    }

    /** Chooses the view that the pictures show, at the time at which it is checked. */
    public void showView(int other) {
        view = other;
        values.put(
                ScenePreview.TIME,
                new float[] {exercise.staging.views().get(other).time()});
        preview.get().showView(other);
        changed = true;
    }

    private void openPreview() {
        Objects.requireNonNull(preview.get());
    }

    private Host.Slices checking() {
        String code = checkWanted ? taken : null;
        checkWanted = false;
        if (code == null) {
            return new Sequence();
        }
        held = false;
        onTrial = true;
        mark(trial::begin);
        return checker.checking(code, exercise.id() + ".glsl", found -> {
            verdict = found;
            if (found.ran()) {
                preview.get().use(code);
                changed = true;
                if (exercise.isState()) {
                    // An answer may look right from one place, so the pictures turn to where it goes wrong.
                    showView(found.sample());
                }
            }
            mark(() -> answers.setPassed(exercise, found.passed()));
        });
    }

    /** Until there is an answer that runs, the pictures show the starter. */
    private void start() {
        if (!started && !verdict.ran()) {
            preview.get().use(exercise.starterCode());
        }
        started = true;
    }

    private void draw() {
        if (preview.get() instanceof PhotoPreview photo) {
            photo.show(showsSample ? samples.get(verdict.sample()) : null);
        }
        drawn = preview.get().draw(values, changed);
        changed = false;
        tiles.draw(preview.get().answer(), preview.get().reference());
    }

    /** A text is taken when it has stood still for one poll, so a file that is half written or half typed is not. */
    private void poll() {
        if (isDrawn()) {
            endTrial();
        }
        String text = read();
        if (text != null && text.equals(polled) && !text.equals(taken)) {
            take(text);
            run();
        }
        polled = text;
    }

    private void take(@Nullable String text) {
        taken = text;
        begun = text != null && !exercise.isStarter(text);
    }

    private void endTrial() {
        if (onTrial) {
            onTrial = false;
            if (drawn) {
                // Reading waits for GL, which is where an endless loop shows.
                Readback.floats(tiles.target(Tiles.Kind.DIFFERENCE), 0, 0, 0, 1, 1);
            }
            if (!contextLost.getAsBoolean()) {
                mark(trial::end);
            }
        }
    }

    private @Nullable String read() {
        try {
            return answers.text(exercise);
        } catch (UserError e) {
            verdict = verdict.message().toString().equals(e.getMessage()) ? verdict : Verdict.notRun(e.message());
            taken = null;
            return null;
        }
    }

    private void mark(Runnable writing) {
        try {
            writing.run();
        } catch (UserError e) {
            problems.accept(e);
        }
    }
}
