package dev.afterglow.web;

import dev.afterglow.walk.Desk;
import dev.afterglow.walk.DropWalk;
import dev.afterglow.walk.Walks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The walks in Chromium, on the desktop's own driver. A page is slow to load, so some that the desktop window takes in
 * every run are taken here only in the exhaustive one.
 */
class ChromiumWalksTest extends Walks {
    private PublishedSite site;
    private BrowserProcess chromium;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        site = BrowserSeat.withClock(PublishedSite.write(folder));
        chromium = BrowserProcess.chromium(folder.resolve("profile"), true);
    }

    @AfterAll
    void stop() {
        Stream.of(chromium).filter(Objects::nonNull).forEach(BrowserProcess::close);
        Stream.of(site).filter(Objects::nonNull).forEach(PublishedSite::close);
    }

    @Override
    protected void take(int width, int height, Job job) {
        try (ChromiumSeat seat = new ChromiumSeat(site, new Tab(chromium.protocol, width, height))) {
            job.run(seat);
        }
    }

    @Tag("exhaustive")
    @Test
    void aPausedPictureKeepsItsSettingsWhenFilesAreDropped(@TempDir Path folder) {
        take(320, 180, seat -> DropWalk.onAPausedPicture((Desk) seat, folder));
    }

    @Tag("exhaustive")
    @Test
    @Override
    protected void aFigureIsDraggedOnStage() throws Exception {
        super.aFigureIsDraggedOnStage();
    }

    @Tag("exhaustive")
    @Test
    @Override
    protected void anExerciseIsStartedAgainAndTheAnswerBroughtBack() throws Exception {
        super.anExerciseIsStartedAgainAndTheAnswerBroughtBack();
    }

    @Tag("exhaustive")
    @Test
    @Override
    protected void thePausedCityKeepsItsHalosOnItsLightsWhenItIsOrbited() throws Exception {
        super.thePausedCityKeepsItsHalosOnItsLightsWhenItIsOrbited();
    }

    @Tag("exhaustive")
    @Test
    @Override
    protected void aBrokenShaderIsRevertedAndTheRevertUndone() throws Exception {
        super.aBrokenShaderIsRevertedAndTheRevertUndone();
    }

    @Tag("exhaustive")
    @Test
    @Override
    protected void compareLeavesTheCameraAsItWas() throws Exception {
        super.compareLeavesTheCameraAsItWas();
    }
}
