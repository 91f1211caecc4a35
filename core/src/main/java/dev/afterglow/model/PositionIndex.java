package dev.afterglow.model;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.FloatArray;
import java.util.Arrays;

/** Finds equal positions by hashing, without boxing and without 64-bit arithmetic, which is slow in a browser. */
final class PositionIndex {
    /** Past so many collisions a position counts as new, so that no file can make the search quadratic. */
    private static final int MOST_PROBES = 64;

    private final FloatArray positions;
    /** One more than a position's number; 0 is empty. */
    private final int[] table;

    PositionIndex(FloatArray positions, int most) {
        this.positions = positions;
        table = new int[MathUtils.nextPowerOfTwo(2 * most + 1)];
    }

    /** For each position, the number of the first that equals it. */
    static int[] weld(FloatArray positions) {
        int[] points = new int[positions.size / 3];
        Arrays.setAll(points, new PositionIndex(positions, points.length)::firstEqual);
        return points;
    }

    /** The number of the first position that was asked about and equals this one. */
    int firstEqual(int position) {
        float[] xyz = positions.items;
        int at = 3 * position;
        int hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = (hash + Float.floatToRawIntBits(xyz[at + axis] + 0f)) * 0x9e3779b9;
            hash = (hash ^ hash >>> 16) * 0x85ebca6b;
            hash ^= hash >>> 13;
        }
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int slot = (hash + probe) & (table.length - 1);
            int other = 3 * (table[slot] - 1);
            if (other < 0) {
                table[slot] = position + 1;
                break;
            }
            if (xyz[other] == xyz[at] && xyz[other + 1] == xyz[at + 1] && xyz[other + 2] == xyz[at + 2]) {
                return other / 3;
            }
        }
        return position;
    }
}
