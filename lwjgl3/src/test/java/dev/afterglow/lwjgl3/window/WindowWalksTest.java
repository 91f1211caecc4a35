package dev.afterglow.lwjgl3.window;

import dev.afterglow.walk.Desk;
import dev.afterglow.walk.DropWalk;
import dev.afterglow.walk.Walks;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The walks in the desktop window. */
class WindowWalksTest extends Walks {
    @TempDir
    Path folder;

    @Override
    protected void take(int width, int height, Job job) throws IOException {
        WindowSeat.run(folder, width, height, job);
    }

    @Tag("exhaustive")
    @Test
    void aPausedPictureKeepsItsSettingsWhenFilesAreDropped() throws IOException {
        take(320, 180, seat -> DropWalk.onAPausedPicture((Desk) seat, Path.of("")));
    }

    /** Every run takes this walk in Chromium. */
    @Tag("exhaustive")
    @Test
    @Override
    protected void aLecturePlaysFromItsFirstStepToItsLast() throws Exception {
        super.aLecturePlaysFromItsFirstStepToItsLast();
    }
}
