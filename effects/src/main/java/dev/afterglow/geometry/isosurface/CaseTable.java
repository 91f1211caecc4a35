package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.IntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The triangles for each of the 256 ways in which a cell's corners can lie inside or outside, derived from faces.
 *
 * <p>A corner is three bits, x lowest. An edge is {@code 8 * start + direction}, where the direction is the bits that
 * its far corner has more. On each face the surface leaves one segment for every run of inside corners. That is the one
 * rule for an ambiguous face: its two inside corners stay apart. The rule sees the face alone, so the cells on both
 * sides of it draw the same segments, and the mesh has no holes. Segments join into loops, and loops become fans.
 */
final class CaseTable {
    private static final int CORNERS = 8;
    private static final int CASES = 1 << CORNERS;

    /** Room for one case in the two flat tables: a count, and so many entries. */
    static final int ROW = 32;

    /** For each case, the edges of its triangles, each once. */
    final int[] edgeRows = new int[CASES * ROW];

    /** For each case, its triangles, with a byte for each edge. */
    final int[] triangleRows = new int[CASES * ROW];

    private final int[][] triangles = new int[CASES][];
    private final int[] directions;

    /** @param solids convex parts that fill the cell; each is its faces, counter-clockwise seen from outside */
    private CaseTable(List<List<int[]>> solids) {
        for (int inside = 0; inside < CASES; inside++) {
            IntArray fans = new IntArray();
            for (List<int[]> faces : solids) {
                for (IntArray loop : loops(faces, inside)) {
                    addFan(loop, faces, fans);
                }
            }
            triangles[inside] = fans.toArray();
            int row = inside * ROW;
            IntStream.of(triangles[inside]).distinct().forEach(edge -> edgeRows[row + ++edgeRows[row]] = edge);
            for (int i = 0; i < fans.size; i += 3) {
                triangleRows[row + ++triangleRows[row]] = fans.get(i) | fans.get(i + 1) << 8 | fans.get(i + 2) << 16;
            }
        }
        directions = directionsIn(triangles);
    }

    static CaseTable ofCube() {
        List<int[]> faces = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int u = 1 << (i + 1) % 3;
            int v = 1 << (i + 2) % 3;
            int far = 1 << i;
            faces.add(new int[] {0, v, u + v, u});
            faces.add(new int[] {far, far + u, far + u + v, far + v});
        }
        return new CaseTable(List.of(faces));
    }

    /** One tetrahedron for each order in which a walk from corner 0 to corner 7 can take the axes. */
    static CaseTable ofTetrahedra() {
        List<List<int[]>> solids = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int first = 1 << i;
            solids.add(tetrahedron(first, first + (1 << (i + 1) % 3)));
            // The other order has the other handedness, which swapping two corners undoes.
            solids.add(tetrahedron(first + (1 << (i + 2) % 3), first));
        }
        return new CaseTable(solids);
    }

    static int start(int edge) {
        return edge >> 3;
    }

    static int direction(int edge) {
        return edge & 7;
    }

    /** Three edges a triangle, counter-clockwise seen from outside. Bit n of the case is set if corner n is inside. */
    int[] triangles(int inside) {
        return triangles[inside];
    }

    /** Those of all edges that can carry a vertex. */
    int[] directions() {
        return directions;
    }

    private static int[] directionsIn(int[][] triangles) {
        IntArray found = new IntArray();
        for (int[] edges : triangles) {
            for (int edge : edges) {
                if (!found.contains(direction(edge))) {
                    found.add(direction(edge));
                }
            }
        }
        found.sort();
        return found.toArray();
    }

    private static List<int[]> tetrahedron(int b, int c) {
        return List.of(new int[] {0, c, b}, new int[] {0, b, 7}, new int[] {0, 7, c}, new int[] {b, c, 7});
    }

    private static List<IntArray> loops(List<int[]> faces, int inside) {
        int[] next = new int[CORNERS * CORNERS];
        for (int[] face : faces) {
            int n = face.length;
            for (int i = 0; i < n; i++) {
                if (!has(inside, face[i]) && has(inside, face[(i + 1) % n])) {
                    int last = i + 1;
                    while (has(inside, face[(last + 1) % n])) {
                        last++;
                    }
                    next[edge(face[i], face[(i + 1) % n])] = edge(face[last % n], face[(last + 1) % n]);
                }
            }
        }
        List<IntArray> loops = new ArrayList<>();
        for (int first = 0; first < next.length; first++) {
            IntArray loop = new IntArray();
            // No edge is 0, which has no direction.
            for (int edge = first; next[edge] != 0; ) {
                loop.add(edge);
                edge = next[edge];
                next[loop.peek()] = 0;
            }
            if (loop.notEmpty()) {
                loops.add(loop);
            }
        }
        return loops;
    }

    /** A diagonal that lay in a face could be the next cell's too, and four triangles would meet in it. */
    private static void addFan(IntArray loop, List<int[]> faces, IntArray out) {
        int n = loop.size;
        int apex = IntStream.range(0, n)
                .filter(from -> IntStream.range(2, n - 1)
                        .noneMatch(step -> shareFace(loop.get(from), loop.get((from + step) % n), faces)))
                .findFirst()
                .orElseThrow();
        for (int step = 1; step < n - 1; step++) {
            out.add(loop.get(apex), loop.get((apex + step) % n), loop.get((apex + step + 1) % n));
        }
    }

    private static boolean shareFace(int a, int b, List<int[]> faces) {
        int ends = ends(a) | ends(b);
        for (int[] face : faces) {
            int left = ends;
            for (int corner : face) {
                left &= ~(1 << corner);
            }
            if (left == 0) {
                return true;
            }
        }
        return false;
    }

    private static int ends(int edge) {
        return 1 << start(edge) | 1 << (start(edge) + direction(edge));
    }

    private static int edge(int a, int b) {
        return (a & b) << 3 | (a ^ b);
    }

    private static boolean has(int corners, int corner) {
        return (corners >> corner & 1) != 0;
    }
}
