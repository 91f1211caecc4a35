package dev.afterglow.effects.filter;

import com.badlogic.gdx.math.Matrix3;

/** A colour transform that consists of a matrix and an offset, such as greyscale, sepia or the negative. */
record ColorMatrix(Matrix3 matrix, float offset) {
    static final ColorMatrix IDENTITY = rows(0, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    static final ColorMatrix INVERT = rows(1, -1, 0, 0, 0, -1, 0, 0, 0, -1);
    static final ColorMatrix SEPIA = rows(0, 0.393f, 0.769f, 0.189f, 0.349f, 0.686f, 0.168f, 0.272f, 0.534f, 0.131f);
    static final ColorMatrix REC601 = gray(0.299f, 0.587f, 0.114f);

    static ColorMatrix gray(float red, float green, float blue) {
        return rows(0, red, green, blue, red, green, blue, red, green, blue);
    }

    private static ColorMatrix rows(float offset, float... values) {
        return new ColorMatrix(new Matrix3(values).transpose(), offset);
    }
}
