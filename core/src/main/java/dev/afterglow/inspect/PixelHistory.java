package dev.afterglow.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import dev.afterglow.render.Gpu;
import dev.afterglow.io.Internal;
import dev.afterglow.lab.LabScreen;
import java.util.List;
import java.util.Map;
import dev.afterglow.render.Target;
/**
 * Every pass that drew to a target, with what one pixel held before and after it. Of a multisampled target the colour
 * is the mean of the samples, and depth and stencil are those of one sample.
 *
 * @param x with {@code y}, from the bottom left of the target, or of a cube map's cross
 */
@Internal
public record PixelHistory(int x, int y, List<Entry> entries) {
    /** @param pass its place in the frame */
    public record Entry(int pass, Map<Attachment, float[]> before, Map<Attachment, float[]> after) {
        public boolean changes(Attachment buffer) {
            return !Arrays.equals(before.get(buffer), after.get(buffer));
        }
    }

    /** Draws the frame again. */
    public static PixelHistory of(Gpu gpu, LabScreen screen, Snapshot reader, Target target, int x, int y) {
        List<Entry> entries = new ArrayList<>();
        PassList.capture(gpu, screen, screen::drawLive, false, new PassList.Visitor() {
            private Map<Attachment, float[]> held = Map.of();

            @Override
            public void before(PassList.Moment moment) {
                // Only passes change a target, so from the second on it holds what the one before left.
                if (moment.target() == target && entries.isEmpty()) {
                    held = reader.pixel(target, x, y);
                }
            }

            @Override
            public void visit(PassList.Moment moment) {
                Map<Attachment, float[]> now = moment.target() == target ? reader.pixel(target, x, y) : Map.of();
                if (!now.isEmpty()) {
                    entries.add(new Entry(moment.index(), held, now));
                    held = now;
                }
            }
        });
        return new PixelHistory(x, y, entries);
    }
}
