package dev.afterglow.web;

import dev.afterglow.geometry.isosurface.DropSums;
import dev.afterglow.geometry.isosurface.JavaDropSums;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;

/**
 * The metaballs' sums in WebAssembly, which unlike JavaScript has vector instructions. The code is {@code field.wat},
 * reached through {@code site/field.js}. Where that cannot do a batch, the Java loops do it.
 */
final class WasmDropSums implements DropSums {
    private final DropSums fallback = new JavaDropSums();

    @Override
    public void values(Metaballs drops, Points at, float[] out) {
        if (!sumValues(drops.packed(), drops.count(), at.x, at.y, at.z, at.count, out)) {
            fallback.values(drops, at, out);
        }
    }

    @Override
    public void gradients(Metaballs drops, Points at, Points out, float[] scratch) {
        if (!sumGradients(drops.packed(), drops.count(), at.x, at.y, at.z, at.count, out.x, out.y, out.z)) {
            fallback.gradients(drops, at, out, scratch);
        }
    }

    @Override
    public void overGaps(Metaballs drops, Points from, Points to, float[] out, float[] scratch) {
        if (!sumOverGaps(drops.packed(), drops.count(), from.x, from.y, from.z, to.x, to.y, to.z, from.count, out)) {
            fallback.overGaps(drops, from, to, out, scratch);
        }
    }

    @JSBody(
            params = {"drops", "dropCount", "x", "y", "z", "count", "out"},
            script = "return window.afterglow.sumField('values', drops, dropCount, [x, y, z], count, [out]);")
    private static native boolean sumValues(
            @JSByRef float[] drops,
            int dropCount,
            @JSByRef float[] x,
            @JSByRef float[] y,
            @JSByRef float[] z,
            int count,
            @JSByRef float[] out);

    @JSBody(
            params = {"drops", "dropCount", "x", "y", "z", "count", "outX", "outY", "outZ"},
            script =
                    "return window.afterglow.sumField('gradients', drops, dropCount, [x, y, z], count, [outX, outY, outZ]);")
    private static native boolean sumGradients(
            @JSByRef float[] drops,
            int dropCount,
            @JSByRef float[] x,
            @JSByRef float[] y,
            @JSByRef float[] z,
            int count,
            @JSByRef float[] outX,
            @JSByRef float[] outY,
            @JSByRef float[] outZ);

    @JSBody(
            params = {"drops", "dropCount", "x", "y", "z", "toX", "toY", "toZ", "count", "out"},
            script =
                    "return window.afterglow.sumField('overGaps', drops, dropCount, [x, y, z, toX, toY, toZ], count, [out]);")
    private static native boolean sumOverGaps(
            @JSByRef float[] drops,
            int dropCount,
            @JSByRef float[] x,
            @JSByRef float[] y,
            @JSByRef float[] z,
            @JSByRef float[] toX,
            @JSByRef float[] toY,
            @JSByRef float[] toZ,
            int count,
            @JSByRef float[] out);
}
