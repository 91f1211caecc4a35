package dev.afterglow.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.graphics.Color;
import dev.afterglow.io.Picture;
import dev.afterglow.lab.AwaitedJob;
import dev.afterglow.lab.Sequence;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Readback;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.testing.Gl;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Gl.class)
class PreparerTest {
    @Test
    void framesShowTheLastPictureAndThenABarWhileTheWorkWaits(Gpu gpu) {
        List<Runnable> jobs = new ArrayList<>();
        List<String> done = new ArrayList<>();
        Preparer preparer = new Preparer(gpu, new LastPicture(gpu), null);
        clearWindow(gpu, Color.BLUE);
        preparer.keepPicture();
        preparer.begin(new Sequence().thenAll(() -> new AwaitedJob(jobs::add, progress -> () -> done.add("job"))));

        List<Boolean> bars = new ArrayList<>();
        for (int frame = 0; frame < 3; frame++) {
            preparer.advance();
            clearWindow(gpu, Color.GREEN);
            preparer.draw(0.25f);
            Picture shown = window(gpu);
            assertThat(shown.channel(9, 9, 2)).isEqualTo(255);
            bars.add(IntStream.range(0, shown.width()).anyMatch(x -> shown.channel(x, 0, 0) > 0));
        }
        assertThat(bars).containsExactly(false, true, true);
        assertThat(preparer.isWorking()).isTrue();

        jobs.forEach(Runnable::run);
        preparer.advance();
        assertThat(done).containsExactly("job");
        assertThat(preparer.isWorking()).isFalse();
    }

    @Test
    void heldInputArrivesLaterAndInOrder() {
        List<String> received = new ArrayList<>();
        HeldInput input = new HeldInput(
                new InputAdapter() {
                    @Override
                    public boolean keyDown(int key) {
                        return received.add("key " + key);
                    }

                    @Override
                    public boolean touchDown(int x, int y, int pointer, int button) {
                        return received.add("click " + x);
                    }
                },
                () -> received.contains("key 3"),
                () -> {});
        input.hold();
        input.keyDown(1);
        input.touchDown(2, 0, 0, 0);
        assertThat(received).isEmpty();
        input.release();
        input.keyDown(3);
        assertThat(received).containsExactly("key 1", "click 2", "key 3");

        // The third key has asked for a preparation, for which the next ones wait.
        input.keyDown(4);
        input.release();
        assertThat(received).hasSize(3);
        received.clear();
        input.keyDown(5);
        input.release();
        assertThat(received).containsExactly("key 4", "key 5");
    }

    private static void clearWindow(Gpu gpu, Color color) {
        gpu.passRunner().pass(new Pass("clear", PassState.FLAT.clearColor(color)), Surface.WINDOW, () -> {});
    }

    private static Picture window(Gpu gpu) {
        Target copy = gpu.target("copy", ColorFormat.RGBA8);
        copy.copyFrom(Surface.WINDOW);
        return Readback.picture(copy);
    }
}
