package dev.afterglow.lwjgl3.video;

import dev.afterglow.io.Drafts;
import dev.afterglow.io.Message;
import dev.afterglow.io.Picture;
import dev.afterglow.io.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of ffmpeg, fed raw frames through a pipe.
 *
 * @param encoder for MP4
 */
record Ffmpeg(Format format, @Nullable VideoEncoder encoder, int width, int height, double fps) {
    private static final int KEPT_LOG_BYTES = 4096;

    enum Format {
        /** H.264 refuses odd sizes, so those get one more row or column. */
        MP4("-vf pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709 -pix_fmt yuv420p"
                + " -colorspace bt709 -color_primaries bt709 -color_trc bt709 -movflags +faststart -f mp4"),
        /** A palette for each frame: one for the whole film would keep every frame in memory. */
        GIF("-vf split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1 -f gif");

        private final String options;

        Format(String options) {
            this.options = options;
        }
    }

    /** The file's name is absolute and has a protocol of its own, so it can be read as no option and no other one. */
    List<String> command(Path file) {
        String input = "ffmpeg -nostdin -xerror -loglevel error -f rawvideo -pix_fmt rgba -s " + width + "x" + height
                + " -r " + fps + " -i pipe:0";
        String codec = encoder == null ? "" : " " + encoder.options(fps * width * height);
        List<String> command = new ArrayList<>(List.of((input + codec + " " + format.options + " -y").split(" ")));
        command.add("file:" + file.toAbsolutePath());
        return command;
    }

    /** @param shownAs the name for messages */
    void encode(Path file, Path shownAs, int count, IntFunction<Picture> frames) {
        Process process = start(command(file));
        CompletableFuture<String> log =
                CompletableFuture.supplyAsync(() -> complaint(process), task -> new Thread(task).start());
        Drafts.Undo stop =
                Drafts.register(() -> process.destroyForcibly().onExit().join());
        try {
            boolean fed = feed(process, count, frames);
            int exit = process.onExit().join().exitValue();
            // On a full disk ffmpeg says that it could not write the trailer, and still ends with 0.
            if (!fed || exit != 0 || isError(log.join())) {
                throw failure(shownAs, exit, log.join());
            }
        } finally {
            stop.run();
        }
    }

    /** Asks the installed ffmpeg. */
    static VideoEncoder bestEncoder(Path shownAs) {
        Process process = start(List.of("ffmpeg", "-nostdin", "-loglevel", "error", "-encoders"));
        try (InputStream said = process.getInputStream()) {
            process.getOutputStream().close();
            String listing = new String(said.readAllBytes(), StandardCharsets.UTF_8);
            int exit = process.onExit().join().exitValue();
            if (exit != 0) {
                throw failure(shownAs, exit, listing.strip().lines().findFirst().orElse(""));
            }
            return VideoEncoder.bestOf(listing);
        } catch (IOException e) {
            throw failure(shownAs, -1, String.valueOf(e.getMessage())).because(e);
        }
    }

    private static UserError failure(Path shownAs, int exit, String reason) {
        return UserError.of(
                "record.ffmpeg-failed", shownAs, exit, reason.isEmpty() ? Message.of("record.no-reason") : reason);
    }

    private static Process start(List<String> command) {
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw UserError.of("record.no-ffmpeg").because(e);
        }
    }

    /** Returns false if ffmpeg stopped listening. */
    private static boolean feed(Process process, int count, IntFunction<Picture> frames) {
        try (OutputStream pipe = process.getOutputStream()) {
            for (int frame = 0; frame < count; frame++) {
                pipe.write(frames.apply(frame).rgba());
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isError(String line) {
        return line.toLowerCase(Locale.ROOT).contains("error");
    }

    /** The first error, or else the first line. All that ffmpeg says is read, or it would block. */
    private static String complaint(Process process) {
        try (InputStream said = process.getInputStream()) {
            String start = new String(said.readNBytes(KEPT_LOG_BYTES), StandardCharsets.UTF_8);
            said.transferTo(OutputStream.nullOutputStream());
            return start.strip()
                    .lines()
                    .min(Comparator.comparing(line -> !isError(line)))
                    .orElse("");
        } catch (IOException e) {
            return "";
        }
    }
}
