package dev.afterglow.lwjgl3.cli;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import dev.afterglow.exercise.Exercises;
import dev.afterglow.io.Message;
import dev.afterglow.io.Texts;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.OfflineHost;
import dev.afterglow.lab.QualityGovernor;
import dev.afterglow.lwjgl3.window.Monitors;
import dev.afterglow.lwjgl3.window.Size;
import dev.afterglow.param.Ids;
import dev.afterglow.render.Capabilities;
import dev.afterglow.render.Driver;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.show.Cue;
import dev.afterglow.show.Player;
import dev.afterglow.show.ScreenCache;
import dev.afterglow.show.Show;
import dev.afterglow.show.ShowWarnings;
import dev.afterglow.show.SlideReport;
import dev.afterglow.show.Step;
import dev.afterglow.ui.show.CaptionFit;
import dev.afterglow.ui.widgets.FreeTypeGlyphs;
import dev.afterglow.ui.widgets.GlyphSource;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Lists this machine's GL and monitors, and tries every step of a show.")
final class CheckCommand extends Subcommand {
    private static final List<String> EXTENSIONS =
            List.of("GL_EXT_texture_filter_anisotropic", "GL_KHR_debug", "GL_ARB_timer_query");
    private static final int TIMED_FRAMES = 5;

    @Parameters(paramLabel = "SHOW", arity = "0..1", description = "A show file, a PDF or a built-in show (tour).")
    private @Nullable Path file;

    @Option(names = "--monitor", paramLabel = "N", description = "Draw at this monitor's size; counted from 1.")
    private int monitor;

    @Override
    public void run() {
        Show show = show(file);
        options().offscreen(offline -> {
            Gpu gpu = offline.gpu();
            describeMachine(gpu.capabilities());
            Quality tier = options()
                    .givenQuality()
                    .orElse(QualityChoice.AUTO)
                    .tierOr(new QualityGovernor(gpu.capabilities().isSoftware()).tier());
            Size size = options().givenSize().orElseGet(this::monitorSize);
            say("check.size", size.toString(), Ids.of(tier));
            Host host = new OfflineHost(
                    gpu,
                    offline.pictures(),
                    warning -> say("check.warning", warning.in(options().language())),
                    true);
            ShowWarnings.of(show).forEach(host::notice);
            CaptionFit.warnings(gpu, show, size.width(), size.height()).forEach(host::notice);
            ScreenCache screens = new ScreenCache(gpu, host, lab -> tier);
            SlideReport.guesses(show, screens.slides())
                    .forEach(guess -> System.out.println(guess.in(options().language())));
            Player player = new Player(gpu, screens);
            SlideCheck slides = new SlideCheck(screens.slides(), size, host::notice);
            GlyphSource glyphs = gpu.own(new FreeTypeGlyphs());
            for (int index = 0; index < show.steps().size(); index++) {
                Step step = show.steps().get(index);
                String missing = glyphs.missing(Stream.of(step.title(), step.caption(), step.notes())
                        .flatMap(words -> words.versions().values().stream())
                        .sorted()
                        .collect(Collectors.joining()));
                if (!missing.isEmpty()) {
                    say(
                            "check.warning",
                            Message.of(
                                            "show.no-glyphs",
                                            index + 1,
                                            missing.codePoints()
                                                    .mapToObj(code -> "%c (U+%04X)".formatted(code, code))
                                                    .collect(Collectors.joining(", ")))
                                    .in(options().language()));
                }
            }
            long failures = IntStream.range(0, show.steps().size())
                    .filter(index -> !works(show, index, player, slides, size))
                    .count();
            checkExercises(offline);
            if (failures > 0) {
                throw UserError.of("show.steps-failed", failures, show.steps().size());
            }
            say(
                    slides.incomplete() == 0 ? "check.passed" : "check.incomplete",
                    show.steps().size(),
                    slides.incomplete());
        });
    }

    private void checkExercises(OfflineHost host) {
        if (options().exerciseFolder().isPresent()) {
            Exercises exercises = options().exercisesWithFaults();
            CourseCheck.require(CourseCheck.faults(exercises, host), options()::warn);
            exercises
                    .teachers()
                    .forEach(exercise -> System.out.println(Message.of("course.sound", exercise.id())
                            .in(options().language())));
        }
    }

    private void describeMachine(Capabilities gl) {
        say("check.renderer", gl.renderer());
        say("check.version", gl.version());
        say(
                "check.limits",
                String.valueOf(gl.maxSize()),
                gl.maxSamples(),
                gl.maxColorAttachments(),
                gl.maxAnisotropy());
        EXTENSIONS.forEach(name -> say(gl.extensions().contains(name) ? "check.present" : "check.absent", name));
        List<Graphics.Monitor> monitors = Monitors.all();
        for (int i = 0; i < monitors.size(); i++) {
            Graphics.DisplayMode mode = Gdx.graphics.getDisplayMode(monitors.get(i));
            say(
                    "check.monitor",
                    i + 1,
                    monitors.get(i).name,
                    Monitors.pixels(monitors.get(i)).toString(),
                    mode.refreshRate);
        }
        if (monitors.isEmpty()) {
            say("check.no-monitor");
        }
    }

    /** A show runs in full screen, so its steps are timed at the monitor's size. */
    private Size monitorSize() {
        return monitor == 0 && Monitors.all().isEmpty()
                ? options().size()
                : Monitors.pixels(Monitors.numbered(monitor));
    }

    private boolean works(Show show, int index, Player player, SlideCheck slides, Size size) {
        Step step = show.steps().get(index);
        String name = String.format(
                Locale.ROOT,
                "%3d  %-16s %-24s",
                index + 1,
                step.setup().lab().id(),
                step.setup().preset().id());
        try {
            player.leave();
            player.prepare(show, index);
            double drawingSeconds = step.isSlide() ? slides.draw(step) : 0;
            // A step's first frame also allocates its targets, and the audience waits for that, so we time it.
            Runnable opening = () -> {
                player.enter(step);
                player.draw(show.cue(index, 0), step.pose(0), size.width(), size.height(), false);
            };
            long first = Driver.PORTABLE.time(opening);
            long[] nanos = new long[TIMED_FRAMES];
            for (int frame = 0; frame < nanos.length; frame++) {
                Cue cue = show.cue(index, step.seconds() / 2 + frame / 60.0);
                nanos[frame] = Driver.PORTABLE.time(
                        () -> player.draw(cue, step.pose(cue.progress()), size.width(), size.height(), false));
            }
            player.verifyPasses(step);
            Arrays.sort(nanos);
            say(
                    step.isSlide() ? "check.slide" : "check.step",
                    name,
                    String.format(Locale.ROOT, "%6.1f", 1e9 / nanos[TIMED_FRAMES / 2]),
                    String.format(Locale.ROOT, "%.0f", Math.max(first, nanos[TIMED_FRAMES - 1]) / 1e6),
                    String.format(Locale.ROOT, "%.0f", 1000 * drawingSeconds));
            return true;
        } catch (RuntimeException | OutOfMemoryError e) {
            player.drop(step);
            say("check.failed", name, UserError.from(e).message().in(options().language()));
            return false;
        }
    }

    private void say(String key, Object... arguments) {
        System.out.println(Texts.of(options().language(), "shell").get(key, arguments));
    }
}
