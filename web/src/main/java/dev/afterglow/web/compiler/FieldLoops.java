package dev.afterglow.web.compiler;

import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;

/**
 * The metaballs' sums for a script, which has no vector code. They are written in JavaScript because TeaVM would put
 * them inside a resumable method, whose loops browsers compile poorly. A local's name needs three letters or more: the
 * minifier gives shorter ones to the parameters without looking.
 */
final class FieldLoops {
    private FieldLoops() {}

    @Supplies(value = Metaballs.class, instance = true)
    static void values(Metaballs field, Points at, float[] out) {
        sumValues(field.packed(), Metaballs.STRIDE * field.count(), at.x, at.y, at.z, at.count, out);
    }

    @Supplies(value = Metaballs.class, instance = true)
    static void gradients(Metaballs field, Points at, Points out, float[] scratch) {
        out.count = at.count;
        sumGradients(field.packed(), Metaballs.STRIDE * field.count(), at.x, at.y, at.z, at.count, out.x, out.y, out.z);
    }

    @Supplies(Integer.class)
    static int numberOfTrailingZeros(int bits) {
        return 32 - leadingZeros(~bits & bits - 1);
    }

    @Supplies(Integer.class)
    static int bitCount(int bits) {
        int pairs = bits - (bits >>> 1 & 0x55555555);
        int nibbles = (pairs & 0x33333333) + (pairs >>> 2 & 0x33333333);
        return (nibbles + (nibbles >>> 4) & 0x0f0f0f0f) * 0x01010101 >>> 24;
    }

    @JSBody(params = "bits", script = "return Math.clz32(bits);")
    private static native int leadingZeros(int bits);

    /**
     * Four drops share one division, and a row of points its y and z. Past the last drop come copies of it without
     * strength; the tiny term keeps a point that lies on one from being 0 over 0.
     */
    @JSBody(
            params = {"d", "end", "x", "y", "z", "count", "out"},
            script = """
                    out.fill(0, 0, count);
                    for (var atA = 0; atA < end; atA += 16) {
                      var last = end - 4, atB = Math.min(atA + 4, last), atC = Math.min(atA + 8, last), atD = Math.min(atA + 12, last);
                      var midA = d[atA], midB = d[atB], midC = d[atC], midD = d[atD];
                      var topA = d[atA + 3], topB = atB > atA ? d[atB + 3] : 0;
                      var topC = atC > atB ? d[atC + 3] : 0, topD = atD > atC ? d[atD + 3] : 0;
                      for (var point = 0; point < count; ) {
                        var rowY = y[point], rowZ = z[point], offY, offZ;
                        offY = rowY - d[atA + 1]; offZ = rowZ - d[atA + 2]; var rowA = offY * offY + offZ * offZ + 1e-30;
                        offY = rowY - d[atB + 1]; offZ = rowZ - d[atB + 2]; var rowB = offY * offY + offZ * offZ + 1e-30;
                        offY = rowY - d[atC + 1]; offZ = rowZ - d[atC + 2]; var rowC = offY * offY + offZ * offZ + 1e-30;
                        offY = rowY - d[atD + 1]; offZ = rowZ - d[atD + 2]; var rowD = offY * offY + offZ * offZ + 1e-30;
                        do {
                          var here = x[point];
                          var farA = (here - midA) * (here - midA) + rowA, farB = (here - midB) * (here - midB) + rowB;
                          var farC = (here - midC) * (here - midC) + rowC, farD = (here - midD) * (here - midD) + rowD;
                          var farAB = farA * farB, farCD = farC * farD;
                          out[point++] += ((topA * farB + topB * farA) * farCD + (topC * farD + topD * farC) * farAB) / (farAB * farCD);
                        } while (point < count && y[point] === rowY && z[point] === rowZ);
                      }
                    }
                    """)
    private static native void sumValues(
            @JSByRef float[] drops,
            int end,
            @JSByRef float[] x,
            @JSByRef float[] y,
            @JSByRef float[] z,
            int count,
            @JSByRef float[] out);

    @JSBody(
            params = {"d", "end", "x", "y", "z", "count", "outX", "outY", "outZ"},
            script = """
                    for (var point = 0; point < count; point++) {
                      var atX = x[point], atY = y[point], atZ = z[point], sumX = 0, sumY = 0, sumZ = 0;
                      for (var drop = 0; drop < end; drop += 4) {
                        var offX = atX - d[drop], offY = atY - d[drop + 1], offZ = atZ - d[drop + 2];
                        var squared = offX * offX + offY * offY + offZ * offZ, slope = d[drop + 3] / (squared * squared);
                        sumX += slope * offX;
                        sumY += slope * offY;
                        sumZ += slope * offZ;
                      }
                      outX[point] = -2 * sumX;
                      outY[point] = -2 * sumY;
                      outZ[point] = -2 * sumZ;
                    }
                    """)
    private static native void sumGradients(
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
