package dev.afterglow.geometry;

import com.badlogic.gdx.math.MathUtils;
import dev.afterglow.io.Internal;
import java.util.Arrays;

/** Finds equal positions by hashing, without boxing and without 64-bit arithmetic, which is slow in a browser. */
@Internal
public final class Welder {
    /** Past so many collisions, which chance never gives, a position counts as new: no file makes the search quadratic. */
    private static final int MOST_PROBES = 256;

    private Welder() {}

    /** For each of so many positions, which lie a stride apart, the number of the first that equals it. */
    public static int[] firstEqual(float[] values, int stride, int count) {
        int[] table = new int[MathUtils.nextPowerOfTwo(2 * count + 1)];
        int[] first = new int[count];
        // Hashing first leaves a loop so short that the processor waits for several cache misses at once.
        Arrays.setAll(first, position -> hash(values, position * stride));
        for (int position = 0; position < count; position++) {
            first[position] = find(table, values, stride, position, first[position]);
        }
        return first;
    }

    /**
     * A slot holds a position's number plus one in its low bits, and the rest of the hash above them. That tells most
     * collisions apart without a look at the positions, which in a large mesh is a cache miss.
     */
    private static int find(int[] table, float[] values, int stride, int position, int hash) {
        int mask = table.length - 1;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            int slot = (hash + probe) & mask;
            if (table[slot] == 0) {
                table[slot] = (hash & ~mask) | (position + 1);
                break;
            }
            int other = (table[slot] & mask) - 1;
            if (((table[slot] ^ hash) & ~mask) == 0 && areEqual(values, other * stride, position * stride)) {
                return other;
            }
        }
        return position;
    }

    private static boolean areEqual(float[] values, int a, int b) {
        return values[a] == values[b] && values[a + 1] == values[b + 1] && values[a + 2] == values[b + 2];
    }

    /** Whole numbers as floats differ only in their top bits, so every bit has to reach the bottom ones. */
    private static int hash(float[] values, int at) {
        int hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            // Adding zero turns -0 into 0, which is the same place with other bits.
            hash = (hash + Float.floatToRawIntBits(values[at + axis] + 0f)) * 0x9e3779b9;
            hash = (hash ^ hash >>> 16) * 0x85ebca6b;
            hash ^= hash >>> 13;
        }
        return hash;
    }
}
