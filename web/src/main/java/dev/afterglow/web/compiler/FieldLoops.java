package dev.afterglow.web.compiler;

import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;

/** The metaballs' sums with their two loops swapped. A script has no vector code, and is faster with a sum in a register. */
final class FieldLoops {
    private FieldLoops() {}

    @Supplies(value = Metaballs.class, instance = true)
    static void values(Metaballs field, Points at, float[] out) {
        float[] d = field.packed();
        int end = Metaballs.STRIDE * field.count();
        for (int point = 0; point < at.count; point++) {
            float x = at.x[point];
            float y = at.y[point];
            float z = at.z[point];
            float sum = 0;
            for (int i = 0; i < end; i += Metaballs.STRIDE) {
                float dx = x - d[i];
                float dy = y - d[i + 1];
                float dz = z - d[i + 2];
                sum += d[i + 3] / (dx * dx + dy * dy + dz * dz);
            }
            out[point] = sum;
        }
    }

    @Supplies(value = Metaballs.class, instance = true)
    static void gradients(Metaballs field, Points at, Points out, float[] scratch) {
        float[] d = field.packed();
        int end = Metaballs.STRIDE * field.count();
        out.count = 0;
        for (int point = 0; point < at.count; point++) {
            float x = 0;
            float y = 0;
            float z = 0;
            for (int i = 0; i < end; i += Metaballs.STRIDE) {
                float dx = at.x[point] - d[i];
                float dy = at.y[point] - d[i + 1];
                float dz = at.z[point] - d[i + 2];
                float squared = dx * dx + dy * dy + dz * dz;
                float slope = -2 * d[i + 3] / (squared * squared);
                x += slope * dx;
                y += slope * dy;
                z += slope * dz;
            }
            out.add(x, y, z);
        }
    }
}
