package dev.afterglow.web.compiler;

import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;

/** What the isosurface needs to be fast in a script: the sums of {@code site/field.js}, and single instructions. */
final class FieldLoops {
    private FieldLoops() {}

    @Supplies(value = Metaballs.class, instance = true)
    static boolean valuesNatively(Metaballs field, Points at, float[] out) {
        return sumValues(field.packed(), Metaballs.STRIDE * field.count(), at.x, at.y, at.z, at.count, out);
    }

    @Supplies(value = Metaballs.class, instance = true)
    static boolean gradientsNatively(Metaballs field, Points at, Points out) {
        return sumGradients(
                field.packed(), Metaballs.STRIDE * field.count(), at.x, at.y, at.z, at.count, out.x, out.y, out.z);
    }

    /** TeaVM's {@code arraycopy} would make a view of each array first. */
    @Supplies(Points.class)
    static void copy(float[] from, float[] to, int at) {
        set(from, to, at);
    }

    static int numberOfTrailingZeros(int bits) {
        return 32 - leadingZeros(~bits & bits - 1);
    }

    static int bitCount(int bits) {
        int pairs = bits - (bits >>> 1 & 0x55555555);
        int nibbles = (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
        return (nibbles + (nibbles >>> 4) & 0x0f0f0f0f) * 0x01010101 >>> 24;
    }

    @JSBody(params = "bits", script = "return Math.clz32(bits);")
    private static native int leadingZeros(int bits);

    @JSBody(
            params = {"from", "to", "at"},
            script = "to.set(from, at);")
    private static native void set(@JSByRef float[] from, @JSByRef float[] to, int at);

    @JSBody(
            params = {"drops", "end", "x", "y", "z", "count", "out"},
            script = "return window.afterglow.sumField(drops, end, [x, y, z], count, [out]);")
    private static native boolean sumValues(
            @JSByRef float[] drops,
            int end,
            @JSByRef float[] x,
            @JSByRef float[] y,
            @JSByRef float[] z,
            int count,
            @JSByRef float[] out);

    @JSBody(
            params = {"drops", "end", "x", "y", "z", "count", "outX", "outY", "outZ"},
            script = "return window.afterglow.sumField(drops, end, [x, y, z], count, [outX, outY, outZ]);")
    private static native boolean sumGradients(
            @JSByRef float[] drops,
            int end,
            @JSByRef float[] x,
            @JSByRef float[] y,
            @JSByRef float[] z,
            int count,
            @JSByRef float[] outX,
            @JSByRef float[] outY,
            @JSByRef float[] outZ);
}
