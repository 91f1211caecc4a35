package dev.afterglow.show;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.inspect.PassChoice;
import dev.afterglow.io.Language;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.Preset;
import dev.afterglow.lab.Setup;
import dev.afterglow.labs.Labs;
import dev.afterglow.param.Params;
import dev.afterglow.render.Pose;
import dev.afterglow.render.QualityChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LinkTest {
    private final List<String> problems = new ArrayList<>();

    private Link parse(String fragment) {
        return Link.parse(
                fragment, Labs.CATALOGUE, problem -> problems.add(problem.in(Language.EN) + problem.in(Language.RU)));
    }

    /** People keep links, so this text must go on meaning this. */
    @Test
    void everyKeyIsReadAndWrittenBack() {
        String text =
                "lab=glow&preset=street&set.strength=2&camera=1,2,3,40,-5,60,35&time=3.5&paused=1&pass=glow-down.2:color&quality=low&lang=ru&ui=0";
        Link link = parse("#" + text);
        assertThat(link.setup().preset().id()).isEqualTo("street");
        assertThat(link.setup().values().format(link.setup().values().find("strength")))
                .isEqualTo("2");
        assertThat(link.setup().pose()).isEqualTo(new Pose(1, 2, 3, 40, -5, 60, 35));
        assertThat(link)
                .extracting(Link::time, Link::paused, Link::pass, Link::quality, Link::language, Link::bare)
                .containsExactly(
                        3.5, true, new PassChoice("glow-down", 2, "color"), QualityChoice.LOW, Language.RU, true);
        assertThat(link).hasToString(text);
        assertThat(parse("show=shadows&step=7"))
                .extracting(Link::show, Link::step)
                .containsExactly("shadows", 7);
        assertThat(parse("exercise=invert")).hasToString("exercise=invert");
        assertThat(problems).isEmpty();
    }

    @Test
    void everyPresetsValuesSurviveAsDifferencesFromTheFirst() {
        for (Lab lab : Labs.CATALOGUE.labs()) {
            for (Preset preset : lab.presets()) {
                Setup setup = new Setup(lab, lab.presets().get(0), lab.values(preset), lab.pose(preset), Map.of());
                Params back =
                        parse(Link.of(setup, 0, false, null).toString()).setup().values();
                assertThat(lab.params())
                        .allMatch(param -> back.get(param).equals(setup.values().get(param)));
            }
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void whatIsWrongIsLeftOutAndNamed() {
        Link link = parse(
                "lab=glwo&preset=x&set.strength=99&set.radius=3,5&camera=1,2&time=-1&pass=nope&colour=%zz&step=2");
        assertThat(parse("lab=gloww").setup().lab().id()).isEqualTo("glow");
        assertThat(link.setup()).isNull();
        problems.clear();
        link = parse("LAB=Glow&preset=x&set.strength=99&set.radius=3,5&camera=1,2&time=-1&pass=nope&colour=%zz&step=2");
        assertThat(link).hasToString("lab=glow&preset=skyline&set.radius=3.5");
        assertThat(problems)
                .extracting(problem -> problem.split(": |=")[1])
                .containsExactly("preset", "set.strength", "camera", "time", "pass", "colour", "step");
    }

    @Test
    void noTextMakesItThrow() {
        Random random = new Random(7);
        String[] parts = {
            "lab=", "glow", "filters", "&", "=", "%", "%00", "%D0", "set.", "chain", "camera=", "1,", "NaN", "pass=",
            ":", ".", "time=", "1e999", "é", "show="
        };
        for (int round = 0; round < 2000; round++) {
            String text =
                    random.ints(12, 0, parts.length).mapToObj(i -> parts[i]).collect(Collectors.joining());
            String once = parse(text).toString();
            assertThat(parse(once)).hasToString(once);
        }
    }
}
