package dev.afterglow.lwjgl3;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input;
import dev.afterglow.bench.Bench;
import dev.afterglow.bench.Goal;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.Preset;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.render.Gpu;
import dev.afterglow.show.Player;
import dev.afterglow.show.Show;
import dev.afterglow.show.ShowFile;
import dev.afterglow.show.Step;
import dev.afterglow.testing.Cli;
import dev.afterglow.ui.Afterglow;
import dev.afterglow.ui.Launch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Walks the real window with an empty shader cache: the menu, every lab and every preset, and then, with the cache
 * empty again, the tour. A pause is a frame longer than both 100 ms and three of that view's steady frames.
 */
final class PauseBench implements Bench.Case {
    private static final double SHORTEST_PAUSE_MS = 100;
    private static final int STEADY_FRAMES_IN_A_PAUSE = 3;
    private static final int STEADY_FRAMES = 5;
    private static final int WORST_NAMED = 5;
    private static final double VIEW_FADE_SECONDS = 0.3;

    private record Visit(String group, String view, double worstMs, double limitMs, int pauses) {
        static Visit parse(String line) {
            String[] fields = line.split("\t", -1);
            return new Visit(
                    fields[0],
                    fields[1],
                    Double.parseDouble(fields[2]),
                    Double.parseDouble(fields[3]),
                    Integer.parseInt(fields[4]));
        }

        String describe() {
            return String.format(Locale.ROOT, "%s %.0f ms (limit %.0f)", view, worstMs, limitMs);
        }
    }

    /** Prints a line for each view. */
    public static void main(String[] arguments) {
        if (arguments[0].equals("tour")) {
            Show tour = ShowFile.tour(Labs.CATALOGUE);
            TimedWindow.play(new Launch.Demo(tour, true, false), window -> walkTour(window, tour.steps()));
        } else {
            TimedWindow.play(null, PauseBench::walkLabs);
        }
    }

    @Override
    public void run(Gpu gpu) throws IOException {
        for (String walk : List.of("labs", "tour")) {
            Path folder = Bench.scratch();
            ProcessBuilder process = Cli.process(folder, PauseBench.class.getName(), List.of(), walk);
            for (String cache : List.of("MESA_SHADER_CACHE_DIR", "__GL_SHADER_DISK_CACHE_PATH")) {
                process.environment().put(cache, folder.toString());
            }
            TimedWindow.output(process)
                    .lines()
                    .map(Visit::parse)
                    .collect(Collectors.groupingBy(Visit::group, LinkedHashMap::new, Collectors.toList()))
                    .forEach(PauseBench::report);
        }
    }

    private static void report(String group, List<Visit> visits) {
        List<Visit> paused = visits.stream()
                .filter(visit -> visit.pauses() > 0)
                .sorted(Comparator.comparingDouble(Visit::worstMs).reversed())
                .toList();
        paused.forEach(visit -> System.err.println("pauses-" + group + ": " + visit.describe()));
        Bench.figure(
                "pauses-" + group,
                paused.stream().mapToInt(Visit::pauses).sum(),
                Goal.atMost(0),
                "frames over the limit with a cold shader cache, in " + paused.size() + " of " + visits.size()
                        + " views"
                        + paused.stream()
                                .limit(WORST_NAMED)
                                .map(visit -> "; " + visit.describe())
                                .collect(Collectors.joining()));
    }

    private static void walkLabs(TimedWindow window) {
        visit(window, "menu", "menu", VIEW_FADE_SECONDS);
        for (Lab lab : Labs.CATALOGUE.labs()) {
            window.act(app -> app.openLab(Setup.of(lab)));
            visit(window, "labs", lab.id(), VIEW_FADE_SECONDS);
            for (Preset preset : lab.presets().subList(1, lab.presets().size())) {
                String place = lab.id() + "/" + preset.id();
                window.key(Input.Keys.P);
                visit(window, "presets", place, 0);
                window.act(app -> assertThat(app.place()).isEqualTo(place));
            }
            window.act(Afterglow::openMenu);
            visit(window, "menu", "menu after " + lab.id(), VIEW_FADE_SECONDS);
        }
    }

    /** Each step is watched only until it has faded in. */
    private static void walkTour(TimedWindow window, List<Step> steps) {
        visit(window, "tour-start", "preparing, and step 1", Player.FADE_SECONDS);
        for (int number = 2; number <= steps.size(); number++) {
            int step = number;
            window.key(Input.Keys.RIGHT);
            visit(
                    window,
                    "tour",
                    "step " + step + ", " + steps.get(step - 1).setup().lab().id(),
                    Player.FADE_SECONDS);
            window.act(app -> assertThat(app.link().step()).isEqualTo(step));
        }
    }

    private static void visit(TimedWindow window, String group, String view, double fadeSeconds) {
        List<Double> times = window.watch(fadeSeconds);
        List<Double> steady = Stream.generate(() -> window.next().millis())
                .limit(STEADY_FRAMES)
                .toList();
        times.addAll(steady);
        double limit = Math.max(SHORTEST_PAUSE_MS, STEADY_FRAMES_IN_A_PAUSE * Bench.median(steady));
        System.out.println(group + "\t" + view + "\t" + Collections.max(times) + "\t" + limit + "\t"
                + times.stream().filter(time -> time > limit).count());
    }
}
