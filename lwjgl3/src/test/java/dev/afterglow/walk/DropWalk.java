package dev.afterglow.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.io.Picture;
import dev.afterglow.io.SafeFile;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Files are dropped on a paused picture without widgets, which keeps what its link has set. */
public final class DropWalk {
    /** Green says that the time is the link's, and red that the picture is the magenta one. */
    private static final String SHADER = """
            void mainImage(out vec4 o, vec2 p) {
                vec3 c = texture(iChannel0, vec2(0.5)).rgb;
                o = vec4(c.r + c.b - c.g > 1.9, iTime == 3.0, 0, 1);
            }
            """;

    private DropWalk() {}

    public static void onAPausedPicture(Desk seat, Path folder) {
        seat.start("lab=filters&preset=edges&set.divider=0.25&time=3&paused=1&ui=0&quality=low");
        seat.awaitReady();

        SafeFile.store(folder.resolve("probe.glsl"), SHADER);
        seat.drop(folder.resolve("probe.glsl"));
        Programs.awaitValue(List.of(0, 255, 0), () -> middle(seat));
        assertThat(values(seat, "preset", "set.divider", "time", "paused", "ui"))
                .containsExactly("edges", "0.25", "3", "1", "0");

        Picture magenta = new Picture(1, 1);
        magenta.set(0, 0, 255, 0, 255, 255);
        new ImageIoCodec().write(magenta, folder.resolve("magenta.png"));
        seat.drop(folder.resolve("magenta.png"));
        Programs.awaitValue(List.of(255, 255, 0), () -> middle(seat));

        SafeFile.store(folder.resolve("sail.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        seat.drop(folder.resolve("sail.obj"));
        Programs.awaitValue("shadow-volumes", () -> seat.play(1, 0.25).value("lab"));
        assertThat(values(seat, "time", "paused", "ui", "quality")).containsExactly("3", "1", "0", "low");
        assertThat(seat.errors()).isEmpty();
    }

    private static List<String> values(Seat seat, String... keys) {
        return Stream.of(keys).map(seat.play(1, 0.25)::value).toList();
    }

    private static List<Integer> middle(Seat seat) {
        seat.play(1, 0.25);
        Picture picture = seat.picture();
        return Stream.of(0, 1, 2)
                .map(channel -> picture.channel(picture.width() / 2, picture.height() / 2, channel))
                .toList();
    }
}
