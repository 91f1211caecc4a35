package dev.afterglow.geometry.isosurface;

import dev.afterglow.io.Internal;
import java.util.Arrays;

/**
 * The metaballs' sums in Java. Each inner loop runs over the points and has a small body, because those are the loops
 * that HotSpot turns into vector instructions.
 */
@Internal
public final class JavaDropSums implements DropSums {
    @Override
    public void values(Metaballs drops, Points at, float[] out) {
        Arrays.fill(out, 0, at.count, 0);
        float[] d = drops.packed();
        for (int i = 0; i < drops.count() * Metaballs.STRIDE; i += Metaballs.STRIDE) {
            addDrop(at.x, at.y, at.z, at.count, d[i], d[i + 1], d[i + 2], d[i + 3], out);
        }
    }

    /** The gradient of one drop is its offset from the drop's centre, times the factor -2 strength / distance⁴. */
    @Override
    public void gradients(Metaballs drops, Points at, Points out, float[] scratch) {
        int count = at.count;
        Arrays.fill(out.x, 0, count, 0);
        Arrays.fill(out.y, 0, count, 0);
        Arrays.fill(out.z, 0, count, 0);
        float[] d = drops.packed();
        for (int i = 0; i < drops.count() * Metaballs.STRIDE; i += Metaballs.STRIDE) {
            setFactors(at.x, at.y, at.z, count, d[i], d[i + 1], d[i + 2], -2 * d[i + 3], scratch);
            addScaledOffsets(at.x, count, d[i], scratch, out.x);
            addScaledOffsets(at.y, count, d[i + 1], scratch, out.y);
            addScaledOffsets(at.z, count, d[i + 2], scratch, out.z);
        }
    }

    @Override
    public void overGaps(Metaballs drops, Points from, Points to, float[] out, float[] scratch) {
        int count = from.count;
        Arrays.fill(out, 0, count, 0);
        float[] d = drops.packed();
        for (int i = 0; i < drops.count() * Metaballs.STRIDE; i += Metaballs.STRIDE) {
            Arrays.fill(scratch, 0, count, 0);
            addSquaredGaps(from.x, to.x, count, d[i], scratch);
            addSquaredGaps(from.y, to.y, count, d[i + 1], scratch);
            addSquaredGaps(from.z, to.z, count, d[i + 2], scratch);
            addQuotients(d[i + 3], scratch, count, out);
        }
    }

    private static void addDrop(
            float[] x, float[] y, float[] z, int count, float cx, float cy, float cz, float strength, float[] sum) {
        for (int i = 0; i < count; i++) {
            float dx = x[i] - cx;
            float dy = y[i] - cy;
            float dz = z[i] - cz;
            sum[i] += strength / (dx * dx + dy * dy + dz * dz);
        }
    }

    private static void setFactors(
            float[] x, float[] y, float[] z, int count, float cx, float cy, float cz, float scale, float[] factors) {
        for (int i = 0; i < count; i++) {
            float dx = x[i] - cx;
            float dy = y[i] - cy;
            float dz = z[i] - cz;
            float squared = dx * dx + dy * dy + dz * dz;
            factors[i] = scale / (squared * squared);
        }
    }

    private static void addScaledOffsets(float[] axis, int count, float centre, float[] factors, float[] sum) {
        for (int i = 0; i < count; i++) {
            sum[i] += factors[i] * (axis[i] - centre);
        }
    }

    private static void addSquaredGaps(float[] from, float[] to, int count, float centre, float[] sum) {
        for (int i = 0; i < count; i++) {
            float gap = Metaballs.gap(centre, from[i], to[i]);
            sum[i] += gap * gap;
        }
    }

    private static void addQuotients(float strength, float[] squaredDistances, int count, float[] sum) {
        for (int i = 0; i < count; i++) {
            sum[i] += strength / squaredDistances[i];
        }
    }
}
