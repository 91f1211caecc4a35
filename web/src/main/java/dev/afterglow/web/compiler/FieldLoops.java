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
    static void valuesInCubes(Metaballs field, Points at, float[] out) {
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
     * In a cube, a row shares its y and z, and all rows their x. Four drops share one division. Past
     * the last drop come copies of it without strength; the tiny term keeps a point that lies on one from being 0 over 0.
     */
    @JSBody(
            params = {"d", "end", "x", "y", "z", "count", "out"},
            script = """
                    function square(value) { return value * value; }
                    function sum(topA, topB, topC, topD, farA, farB, farC, farD) {
                      var farAB = farA * farB, farCD = farC * farD;
                      return ((topA * farB + topB * farA) * farCD + (topC * farD + topD * farC) * farAB) / (farAB * farCD);
                    }
                    out.fill(0, 0, count);
                    for (var atA = 0; atA < end; atA += 16) {
                      var last = end - 4, atB = Math.min(atA + 4, last), atC = Math.min(atA + 8, last), atD = Math.min(atA + 12, last);
                      var topA = d[atA + 3], topB = atB > atA ? d[atB + 3] : 0;
                      var topC = atC > atB ? d[atC + 3] : 0, topD = atD > atC ? d[atD + 3] : 0;
                      var upA = d[atA + 1], upB = d[atB + 1], upC = d[atC + 1], upD = d[atD + 1];
                      for (var cube = 0; cube < count; cube += 125) {
                        var atA0 = square(x[cube] - d[atA]), atB0 = square(x[cube] - d[atB]), atC0 = square(x[cube] - d[atC]), atD0 = square(x[cube] - d[atD]);
                        var atA1 = square(x[cube + 1] - d[atA]), atB1 = square(x[cube + 1] - d[atB]), atC1 = square(x[cube + 1] - d[atC]), atD1 = square(x[cube + 1] - d[atD]);
                        var atA2 = square(x[cube + 2] - d[atA]), atB2 = square(x[cube + 2] - d[atB]), atC2 = square(x[cube + 2] - d[atC]), atD2 = square(x[cube + 2] - d[atD]);
                        var atA3 = square(x[cube + 3] - d[atA]), atB3 = square(x[cube + 3] - d[atB]), atC3 = square(x[cube + 3] - d[atC]), atD3 = square(x[cube + 3] - d[atD]);
                        var atA4 = square(x[cube + 4] - d[atA]), atB4 = square(x[cube + 4] - d[atB]), atC4 = square(x[cube + 4] - d[atC]), atD4 = square(x[cube + 4] - d[atD]);
                        for (var layer = cube; layer < cube + 125; layer += 25) {
                          var deepA = square(z[layer] - d[atA + 2]) + 1e-30, deepB = square(z[layer] - d[atB + 2]) + 1e-30;
                          var deepC = square(z[layer] - d[atC + 2]) + 1e-30, deepD = square(z[layer] - d[atD + 2]) + 1e-30;
                          for (var row = layer; row < layer + 25; row += 5) {
                            var rowA = square(y[row] - upA) + deepA, rowB = square(y[row] - upB) + deepB;
                            var rowC = square(y[row] - upC) + deepC, rowD = square(y[row] - upD) + deepD;
                            out[row] += sum(topA, topB, topC, topD, atA0 + rowA, atB0 + rowB, atC0 + rowC, atD0 + rowD);
                            out[row + 1] += sum(topA, topB, topC, topD, atA1 + rowA, atB1 + rowB, atC1 + rowC, atD1 + rowD);
                            out[row + 2] += sum(topA, topB, topC, topD, atA2 + rowA, atB2 + rowB, atC2 + rowC, atD2 + rowD);
                            out[row + 3] += sum(topA, topB, topC, topD, atA3 + rowA, atB3 + rowB, atC3 + rowC, atD3 + rowD);
                            out[row + 4] += sum(topA, topB, topC, topD, atA4 + rowA, atB4 + rowB, atC4 + rowC, atD4 + rowD);
                          }
                        }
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
