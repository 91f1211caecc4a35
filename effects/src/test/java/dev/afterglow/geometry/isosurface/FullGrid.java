package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import java.util.Arrays;

/**
 * Marching cubes as a textbook gives it: one thread samples every point and visits every cell. It shares vertices and
 * keeps its arrays from run to run. It is the reference of the tests and the baseline of the benchmark.
 */
final class FullGrid {
    /** A field, one point at a time. */
    interface Function {
        float value(float x, float y, float z);

        Vector3 gradient(float x, float y, float z, Vector3 out);

        float crossing(float outer, float inner, float level);
    }

    final FloatArray vertices = new FloatArray();
    final IntArray indices = new IntArray();

    private final int cells;
    private final int side;
    private final CaseTable table;
    private final int[] directions;
    private final float[] values;
    private final int[][] vertexOnEdge = new int[8][];
    private final int[] cornerOffsets = new int[8];
    private final float[][] ticks;
    private final Vector3 position = new Vector3();
    private final Vector3 other = new Vector3();

    FullGrid(int cells, Marching method) {
        this.cells = cells;
        side = cells + 1;
        table = method.table();
        values = new float[side * side * side];
        ticks = new float[3][side];
        directions = table.directions();
        for (int direction : directions) {
            vertexOnEdge[direction] = new int[values.length];
        }
        Arrays.setAll(cornerOffsets, c -> (c & 1) + (c >> 1 & 1) * side + (c >> 2) * side * side);
    }

    static Function of(Metaballs drops) {
        float[] d = Arrays.copyOf(drops.packed(), drops.count() * Metaballs.STRIDE);
        return new Function() {
            @Override
            public float value(float x, float y, float z) {
                float sum = 0;
                for (int i = 0; i < d.length; i += 4) {
                    sum += d[i + 3] / Vector3.len2(x - d[i], y - d[i + 1], z - d[i + 2]);
                }
                return sum;
            }

            @Override
            public Vector3 gradient(float x, float y, float z, Vector3 out) {
                out.setZero();
                for (int i = 0; i < d.length; i += 4) {
                    float squared = Vector3.len2(x - d[i], y - d[i + 1], z - d[i + 2]);
                    float slope = -2 * d[i + 3] / (squared * squared);
                    out.add(slope * (x - d[i]), slope * (y - d[i + 1]), slope * (z - d[i + 2]));
                }
                return out;
            }

            @Override
            public float crossing(float outer, float inner, float level) {
                return drops.crossing(outer, inner, level);
            }
        };
    }

    FullGrid update(Function field, float level, BoundingBox box) {
        for (int i = 0; i < side; i++) {
            ticks[0][i] = box.min.x + (box.max.x - box.min.x) * i / cells;
            ticks[1][i] = box.min.y + (box.max.y - box.min.y) * i / cells;
            ticks[2][i] = box.min.z + (box.max.z - box.min.z) * i / cells;
        }
        for (int z = 0, point = 0; z < side; z++) {
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    values[point++] = field.value(ticks[0][x], ticks[1][y], ticks[2][z]);
                }
            }
        }
        vertices.clear();
        indices.clear();
        for (int direction : directions) {
            Arrays.fill(vertexOnEdge[direction], -1);
        }
        for (int z = 0; z < cells; z++) {
            for (int y = 0; y < cells; y++) {
                for (int x = 0; x < cells; x++) {
                    march(field, level, (z * side + y) * side + x);
                }
            }
        }
        return this;
    }

    private void march(Function field, float level, int point) {
        int inside = 0;
        for (int corner = 0; corner < 8; corner++) {
            if (values[point + cornerOffsets[corner]] >= level) {
                inside |= 1 << corner;
            }
        }
        for (int edge : table.triangles(inside)) {
            int start = point + cornerOffsets[CaseTable.start(edge)];
            int direction = CaseTable.direction(edge);
            if (vertexOnEdge[direction][start] < 0) {
                vertexOnEdge[direction][start] = addVertex(field, level, start, start + cornerOffsets[direction]);
            }
            indices.add(vertexOnEdge[direction][start]);
        }
    }

    private int addVertex(Function field, float level, int a, int b) {
        int outer = values[a] < level ? a : b;
        int inner = a + b - outer;
        float share = MathUtils.clamp(field.crossing(values[outer], values[inner], level), 1e-3f, 1 - 1e-3f);
        place(outer, position).lerp(place(inner, other), share);
        field.gradient(position.x, position.y, position.z, other).nor();
        vertices.add(position.x, position.y, position.z);
        vertices.add(-other.x, -other.y, -other.z);
        return vertices.size / Isosurface.STRIDE - 1;
    }

    private Vector3 place(int point, Vector3 out) {
        return out.set(ticks[0][point % side], ticks[1][point / side % side], ticks[2][point / (side * side)]);
    }
}
