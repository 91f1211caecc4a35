package dev.afterglow.ui.widgets;

import java.util.Arrays;
import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.io.Internal;
import org.jspecify.annotations.Nullable;
/** Draws single characters, which takes a platform's rasteriser. */
@Internal
public interface GlyphSource extends Disposable {
    /** Tried for a character that a face lacks, before the system's fonts. */
    String FALLBACK = "net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";

    /** Inter and JetBrains Mono. */
    enum Face {
        TEXT("inter/Inter-Regular.otf", 0.969f, 0.241f),
        STRONG("inter/Inter-SemiBold.otf", 0.969f, 0.241f),
        CODE("jetbrains_mono/JetBrainsMono-Regular.ttf", 1.02f, 0.3f);

        /** On the class path. */
        public final String path;

        /** Above and below the baseline, in ems. */
        final float ascent;

        final float descent;

        Face(String file, float ascent, float descent) {
            path = "com/formdev/flatlaf/fonts/" + file;
            this.ascent = ascent;
            this.descent = descent;
        }
    }

    /**
     * In pixels.
     *
     * @param left with {@code top}, from the pen on the baseline to the first pixel; up is positive
     * @param coverage a byte a pixel, top row first
     */
    record Bitmap(int width, int height, int left, int top, int advance, byte[] coverage) {}

    /** Null if no font has the character. */
    @Nullable Bitmap draw(Face face, int pixels, int codePoint);

    /** Those characters of a text that come out as boxes. */
    default String missing(String text) {
        StringBuilder missing = new StringBuilder();
        text.codePoints().filter(code -> !isInvisible(code) && (needsShaping(code) || draw(Face.TEXT, 16, code) == null))
                .mapToObj(Character::toString).distinct().forEach(missing::append);
        return missing.toString();
    }

    /** The scripts whose letters join, reorder or run from the right, which letter by letter would come out wrong. */
    static boolean needsShaping(int code) {
        int[][] ranges = {{0x590, 0x109f}, {0x1780, 0x18af}, {0x1900, 0x1cff}, {0xa800, 0xabff}, {0xfb1d, 0xfdff}, {0xfe70, 0xfefe}, {0x10800, 0x11fff}};
        return Arrays.stream(ranges).anyMatch(range -> code >= range[0] && code <= range[1]);
    }

    /** Controls, joiners, soft hyphens and variation selectors. */
    static boolean isInvisible(int code) {
        return code < ' ' || code == 0xad || (code >= 0x200b && code <= 0x200f) || code == 0x2060 || code == 0xfeff || (code >= 0xfe00 && code <= 0xfe0f);
    }
}
