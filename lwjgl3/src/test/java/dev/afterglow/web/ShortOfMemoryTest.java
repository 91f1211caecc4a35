package dev.afterglow.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.testing.Gl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A phone whose WebGL refuses memory beyond a limit. The television is multisampled only at high quality. */
@Tag("exhaustive")
@ExtendWith(Gl.class)
class ShortOfMemoryTest {
    private static final String HIGH = "memory.isMultisampled()";
    private static final double FAST_FRAME_SECONDS = 1 / 60.0;

    /** The governor climbs a rung after two seconds of fast frames. */
    private static final int FRAMES_FOR_TWO_CLIMBS = 400;

    @TempDir
    static Path folder;

    private static PublishedSite site;
    private static BrowserProcess chromium;

    @BeforeAll
    static void start() throws IOException {
        site = PublishedSite.write(folder);
        chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
    }

    @AfterAll
    static void stop() {
        Stream.of(chromium).filter(Objects::nonNull).forEach(BrowserProcess::close);
        Stream.of(site).filter(Objects::nonNull).forEach(PublishedSite::close);
    }

    private static PhoneTab phone(String symptom, int megabytes) {
        PhoneTab phone = new PhoneTab(chromium, site);
        phone.tab.eval("memory.symptom = '" + symptom + "', memory.limit = " + megabytes + "e6, ''");
        return phone;
    }

    private static void assertGoesOnBelowHigh(PhoneTab phone, String place) {
        phone.draw(10, FAST_FRAME_SECONDS);
        phone.awaitReady();
        double refusals = phone.memory("refusals");
        assertThat(refusals).isPositive();
        phone.draw(FRAMES_FOR_TWO_CLIMBS, FAST_FRAME_SECONDS);
        assertThat(phone.memory("refusals")).as("it does not try again").isEqualTo(refusals);
        assertThat(phone.link()).contains(place);
        assertThat(phone.holds(HIGH)).isFalse();
        assertThat(phone.memory("total()") - phone.memory("widgets()"))
                .as("a scene")
                .isGreaterThan(5e6);
    }

    @Test
    void withEnoughMemoryAPhoneStartsLowAndClimbs() {
        try (PhoneTab phone = phone("error", 80)) {
            phone.go("lab=tv");
            assertThat(phone.holds(HIGH)).isFalse();
            phone.draw(FRAMES_FOR_TWO_CLIMBS, FAST_FRAME_SECONDS);
            assertThat(phone.holds(HIGH)).isTrue();
            assertThat(phone.memory("refusals")).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "error, lab=tv, 48",
        "incomplete, lab=tv, 48",
        "lost, lab=tv, 48",
        "error, lab=tv&preset=evening&paused=1&ui=0, 100",
        "incomplete, show=textures-and-filters&step=2&read=1, 44"
    })
    void aFailureOnOpeningLowersTheTier(String symptom, String link, int megabytes) {
        try (PhoneTab phone = phone(symptom, megabytes)) {
            phone.go(link + "&quality=high");
            assertGoesOnBelowHigh(phone, link.replaceFirst("&p.*", ""));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "lost"})
    void aShowThatFailsToOpenAStepStaysOnItAtALowerTier(String symptom) {
        try (PhoneTab phone = phone(symptom, 66)) {
            phone.go("show=textures-and-filters&step=2&quality=high");
            assertGoesOnBelowHigh(phone, "show=textures-and-filters&step=2");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"error", "lost"})
    void aFailureOnClimbingLowersTheTier(String symptom) {
        try (PhoneTab phone = phone(symptom, 48)) {
            phone.go("lab=tv");
            phone.draw(FRAMES_FOR_TWO_CLIMBS, FAST_FRAME_SECONDS);
            assertGoesOnBelowHigh(phone, "lab=tv");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab=tv", "show=textures-and-filters&step=2"})
    void aFailureOnResizingLowersTheTier(String link) {
        try (PhoneTab phone = phone("incomplete", 200)) {
            phone.tab.size(PhoneTab.WIDTH, PhoneTab.HEIGHT, 1, true);
            phone.go(link + "&quality=high");
            phone.draw(4, 0.5);
            assertThat(phone.holds(HIGH)).isTrue();
            phone.tab.eval("memory.limit = memory.total() + 12e6, ''");
            phone.tab.size(PhoneTab.WIDTH, PhoneTab.HEIGHT, PhoneTab.PIXEL_RATIO, true);
            assertGoesOnBelowHigh(phone, link);
        }
    }

    @Test
    void anExerciseThatFailsToOpenGoesOnAtALowerTier() {
        String link = "exercise=fresnel&quality=high";
        double needed;
        try (PhoneTab phone = new PhoneTab(chromium, site)) {
            phone.go(link);
            needed = phone.memory("total()");
        }
        try (PhoneTab phone = phone("error", (int) (0.8 * needed / 1e6))) {
            phone.go(link);
            assertGoesOnBelowHigh(phone, "exercise=fresnel");
        }
    }

    @Test
    void aLabStaysWithinItsLimitAfterALectureAndAfterAnotherLab() {
        try (PhoneTab phone = new PhoneTab(chromium, site)) {
            phone.go("show=particles-and-mirrors&quality=high");
            phone.go("lab=tv&quality=high");
            phone.tab.eval("memory.peak = 0, ''");
            phone.go("lab=metaballs&quality=high");
            assertThat(phone.memory("peak")).isBetween(50e6, 80e6);
            phone.go("show=particles-and-mirrors&step=3&quality=high");
            assertThat(phone.link()).contains("step=3");
            assertThat(phone.errors()).isEmpty();
        }
    }

    @Test
    void belowTheLowestTierThePictureShrinksAndWithNoMemoryAtAllTheMenuStays() {
        try (PhoneTab phone = phone("error", 26)) {
            phone.go("lab=tv&quality=high");
            assertGoesOnBelowHigh(phone, "lab=tv");
            phone.go("");
            phone.tab.eval("memory.limit = memory.total() + 12e6, ''");
            phone.go("lab=metaballs");
            assertThat(phone.link()).doesNotContain("lab=");
            assertThat(phone.errors()).anyMatch(line -> line.contains("not enough graphics memory"));
        }
    }
}
