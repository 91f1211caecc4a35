package dev.afterglow.model.draco;

import com.badlogic.gdx.math.Vector3;

/** Unit vectors as whole points of a square, onto which an octahedron is unfolded. Its middle is +x. */
final class Octahedron {
    private final int centre;
    private final int side;

    Octahedron(int bits) {
        DracoStream.require(bits >= 2 && bits <= 30);
        side = (1 << bits) - 2;
        centre = side / 2;
    }

    Vector3 direction(int s, int t, Vector3 out) {
        float y = 2f * s / side - 1;
        float z = 2f * t / side - 1;
        float x = 1 - Math.abs(y) - Math.abs(z);
        float fold = Math.max(-x, 0);
        return out.set(x, y + (y < 0 ? fold : -fold), z + (z < 0 ? fold : -fold))
                .nor();
    }

    /** The point of a vector of any length, or of its opposite, rounded exactly as the encoder does. */
    void point(long[] vector, boolean opposite, int[] out) {
        long sum = Math.abs(vector[0]) + Math.abs(vector[1]) + Math.abs(vector[2]);
        long divisor = Math.max(1, sum >> 29);
        sum = Math.abs(vector[0] / divisor) + Math.abs(vector[1] / divisor) + Math.abs(vector[2] / divisor);
        int sign = opposite ? -1 : 1;
        int x = sign * (sum == 0 ? centre : (int) (vector[0] / divisor * centre / sum));
        int y = sign * (sum == 0 ? 0 : (int) (vector[1] / divisor * centre / sum));
        int z = (vector[2] / divisor < 0 ? -sign : sign) * (centre - Math.abs(x) - Math.abs(y));
        int s = x >= 0 ? y + centre : y < 0 ? Math.abs(z) : side - Math.abs(z);
        int t = x >= 0 ? z + centre : z < 0 ? Math.abs(y) : side - Math.abs(y);
        // The two halves of each edge of the square are the same directions, and so are its four corners.
        boolean corner = s % side == 0 && t % side == 0;
        out[0] = corner ? side : (t == side && s < centre) || (t == 0 && s > centre) ? side - s : s;
        out[1] = corner ? side : (s == 0 && t > centre) || (s == side && t < centre) ? side - t : t;
    }

    /** Adds a correction to a point, as if the point lay in the lower left quarter of the near half. */
    void correct(int[] point, int alongS, int alongT) {
        point[0] -= centre;
        point[1] -= centre;
        boolean far = Math.abs(point[0]) + Math.abs(point[1]) > centre;
        if (far) {
            turnInsideOut(point);
        }
        int turns = 0;
        for (; turns < 4 && !(point[0] < 0 && point[1] <= 0); turns++) {
            turn(point);
        }
        point[0] = wrapped(point[0] + alongS);
        point[1] = wrapped(point[1] + alongT);
        for (; turns % 4 != 0; turns++) {
            turn(point);
        }
        if (far) {
            turnInsideOut(point);
        }
        point[0] += centre;
        point[1] += centre;
    }

    private int wrapped(int value) {
        return value > centre ? value - side - 1 : value < -centre ? value + side + 1 : value;
    }

    private static void turn(int[] point) {
        int s = point[0];
        point[0] = point[1];
        point[1] = -s;
    }

    /** Mirrors a point in the edge between the near and the far half. */
    private void turnInsideOut(int[] point) {
        int s = point[0];
        int t = point[1];
        int signS = (s >= 0 && t >= 0) || s > 0 ? 1 : -1;
        int signT = (s >= 0 && t >= 0) || t > 0 ? 1 : -1;
        point[0] = signS * (centre - signT * t);
        point[1] = signT * (centre - signS * s);
    }
}
