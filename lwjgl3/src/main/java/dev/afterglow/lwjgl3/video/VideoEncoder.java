package dev.afterglow.lwjgl3.video;

import dev.afterglow.io.UserError;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The encoders of ffmpeg that can make an MP4, the best first. Builds of ffmpeg differ in which they have. */
enum VideoEncoder {
    LIBX264("-crf 18"),
    LIBOPENH264(""),
    H264_VIDEOTOOLBOX("-allow_sw 1"),
    H264_MF(""),
    /** In nearly every build, but not H.264, so browsers do not play it. */
    MPEG4("-q:v 2");

    /** For the encoders that have no setting for constant quality. */
    private static final double BITS_A_PIXEL = 0.3;

    private final String options;

    VideoEncoder(String options) {
        this.options = options;
    }

    /** @param listing what {@code ffmpeg -encoders} prints: a line for each, with its flags and then its name */
    static VideoEncoder bestOf(String listing) {
        return Stream.of(values())
                .filter(encoder -> Pattern.compile("(?m)^ *V\\S* +" + encoder.id() + "\\s")
                        .matcher(listing)
                        .find())
                .findFirst()
                .orElseThrow(() -> UserError.of("record.no-encoder"));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String options(double pixelsASecond) {
        String rate = options.matches("-(crf|q:v).*")
                ? ""
                : " -b:v " + Math.max(100_000, Math.round(BITS_A_PIXEL * pixelsASecond));
        return ("-c:v " + id() + rate + " " + options).strip();
    }
}
