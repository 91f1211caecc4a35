package dev.afterglow.geometry.isosurface;

/** A batch of points with one array an axis: the layout whose loops the JIT compiler turns into vector code. */
public final class Points {
    public final float[] x;
    public final float[] y;
    public final float[] z;

    /** How many of them are in use. */
    public int count;

    public Points(int capacity) {
        x = new float[capacity];
        y = new float[capacity];
        z = new float[capacity];
    }

    public Points add(float px, float py, float pz) {
        x[count] = px;
        y[count] = py;
        z[count++] = pz;
        return this;
    }

    void addAll(float[] xs, float[] ys, float[] zs) {
        copy(xs, x, count);
        copy(ys, y, count);
        copy(zs, z, count);
        count += xs.length;
    }

    private static void copy(float[] from, float[] to, int at) {
        System.arraycopy(from, 0, to, at, from.length);
    }
}
