package dev.afterglow.lwjgl3.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import dev.afterglow.exercise.Answers;
import dev.afterglow.testing.Gl;
import dev.afterglow.testing.Programs;
import dev.afterglow.walk.Outline;
import dev.afterglow.walk.Seat;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** An exercise in a window whose driver refuses targets. */
@Tag("exhaustive")
@ExtendWith(Gl.class)
class WindowMemoryTest {
    private static final String EXERCISE = "blend-over";

    /** The width of an exercise's scene in a small window. */
    private static final int FULL_WIDTH = 640;

    @Test
    void anExerciseGoesOnAtALowerQualityWithItsAnswer(@TempDir Path folder) throws IOException {
        String answer = Answers.right(EXERCISE);
        WindowSeat.run(folder, 1000, 600, seat -> {
            seat.start("exercise=" + EXERCISE + "&lang=en");
            seat.awaitReady();
            seat.key("e");
            seat.write(answer);
            seat.await("button", "Next");
            seat.play(4, 0.25);

            AtomicInteger refusedWidth = refuseTargets();
            refusedWidth.set(FULL_WIDTH);
            seat.start("exercise=" + EXERCISE + "&quality=medium&lang=en");
            Outline lowered = seat.play(1, 0.25);
            assertThat(lowered.value("exercise")).isEqualTo(EXERCISE);
            assertThat(lowered.says("the quality has been lowered")).isTrue();
            assertThat(lowered.find("button", "Next")).isPresent();
            assertThat(seat.code()).isEqualTo(answer);
            assertThat(seat.errors()).isEmpty();

            // No quality makes the checker's pictures smaller.
            refusedWidth.set(FULL_WIDTH / 2);
            assertMenuSaysWhy(seat);
        });
    }

    private static void assertMenuSaysWhy(Seat seat) {
        seat.start("exercise=" + EXERCISE + "&lang=en");
        Programs.await("the failure", () -> {
            seat.frame(0);
            return !seat.errors().isEmpty();
        });
        Outline menu = seat.play(1, 0.25);
        assertThat(menu.value("exercise")).isEmpty();
        assertThat(menu.says("320x180")).isTrue();
    }

    /** From now on, a frame buffer is incomplete if the last texture has the width that is set in the result. */
    private static AtomicInteger refuseTargets() {
        AtomicInteger refused = new AtomicInteger(-1);
        AtomicInteger lastWidth = new AtomicInteger();
        GL30 driver = Gdx.gl30;
        Gdx.gl30 = (GL30) Proxy.newProxyInstance(
                GL30.class.getClassLoader(), new Class<?>[] {GL30.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("glTexImage2D")) {
                        lastWidth.set((int) arguments[3]);
                    }
                    return method.getName().equals("glCheckFramebufferStatus") && lastWidth.get() == refused.get()
                            ? GL20.GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT
                            : method.invoke(driver, arguments);
                });
        Gdx.gl20 = Gdx.gl30;
        Gdx.gl = Gdx.gl30;
        return refused;
    }
}
