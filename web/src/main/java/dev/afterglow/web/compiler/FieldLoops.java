package dev.afterglow.web.compiler;

import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.geometry.isosurface.Points;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSByRef;

/**
 * The metaballs' sums for a script, which has no vector code. They are written in JavaScript because TeaVM would put
 * them inside a resumable method, whose loops browsers compile poorly.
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
                    for (var a = 0; a < end; a += 16) {
                      var b = Math.min(a + 4, end - 4), c = Math.min(a + 8, end - 4), e = Math.min(a + 12, end - 4);
                      var xa = d[a], xb = d[b], xc = d[c], xe = d[e];
                      var ya = d[a + 1], yb = d[b + 1], yc = d[c + 1], ye = d[e + 1];
                      var za = d[a + 2], zb = d[b + 2], zc = d[c + 2], ze = d[e + 2];
                      var sa = d[a + 3], sb = b > a ? d[b + 3] : 0, sc = c > b ? d[c + 3] : 0, se = e > c ? d[e + 3] : 0;
                      for (var i = 0; i < count; ) {
                        var rowY = y[i], rowZ = z[i], u, v;
                        u = rowY - ya; v = rowZ - za; var ra = u * u + v * v + 1e-30;
                        u = rowY - yb; v = rowZ - zb; var rb = u * u + v * v + 1e-30;
                        u = rowY - yc; v = rowZ - zc; var rc = u * u + v * v + 1e-30;
                        u = rowY - ye; v = rowZ - ze; var re = u * u + v * v + 1e-30;
                        do {
                          u = x[i];
                          var qa = (u - xa) * (u - xa) + ra, qb = (u - xb) * (u - xb) + rb;
                          var qc = (u - xc) * (u - xc) + rc, qe = (u - xe) * (u - xe) + re;
                          u = qa * qb;
                          v = qc * qe;
                          out[i++] += ((sa * qb + sb * qa) * v + (sc * qe + se * qc) * u) / (u * v);
                        } while (i < count && y[i] === rowY && z[i] === rowZ);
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
                    for (var i = 0; i < count; i++) {
                      var px = x[i], py = y[i], pz = z[i], gx = 0, gy = 0, gz = 0;
                      for (var a = 0; a < end; a += 4) {
                        var dx = px - d[a], dy = py - d[a + 1], dz = pz - d[a + 2];
                        var squared = dx * dx + dy * dy + dz * dz, slope = d[a + 3] / (squared * squared);
                        gx += slope * dx;
                        gy += slope * dy;
                        gz += slope * dz;
                      }
                      outX[i] = -2 * gx;
                      outY[i] = -2 * gy;
                      outZ[i] = -2 * gz;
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
