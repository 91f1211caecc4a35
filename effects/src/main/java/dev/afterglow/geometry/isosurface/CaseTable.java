package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.IntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The triangles for each of the 256 cases of a cell. Textbooks print this table; here it is derived from the faces.
 *
 * <pre>
 *      6-------7       A corner's number is x + 2y + 4z.
 *     /|      /|       In a case, bit n is set if corner n is inside.
 *    2-------3 |       An edge's number is 8 * start + direction, and it joins the corners
 *    | 4-----|-5       start and start + direction. The directions 1, 2 and 4 are the axes.
 *    |/      |/        The others are diagonals, which only tetrahedra use.
 *    0-------1
 * </pre>
 *
 * <p>On each face, the surface cuts off every run of neighbouring inside corners with one segment. The segments of all
 * faces join into closed loops, and each loop is filled with a fan of triangles.
 *
 * <p>A face whose two inside corners lie diagonally opposite is ambiguous, and this rule always keeps them apart.
 * Because the rule looks at the face alone, the cells on both sides of it agree, and the mesh has no holes.
 */
final class CaseTable {
    static final int CORNERS = 8;

    /** Every edge's number is less than this. */
    static final int EDGE_NUMBERS = CORNERS * CORNERS;

    static final int CASES = 256;

    /** An edge's direction is never 0, so no edge has this number. */
    private static final int NO_EDGE = 0;

    private final int[][] triangles = new int[CASES][];

    private final int[] directions;

    /** @param solids the convex parts that fill the cell. Each is a list of faces, counter-clockwise from outside */
    private CaseTable(List<List<int[]>> solids) {
        for (int cellCase = 0; cellCase < CASES; cellCase++) {
            IntArray edges = new IntArray();
            for (List<int[]> faces : solids) {
                for (IntArray loop : loops(segments(faces, cellCase))) {
                    addFan(loop, faces, edges);
                }
            }
            triangles[cellCase] = edges.toArray();
        }
        // When corner 0 alone is inside, the surface crosses every edge that starts there.
        directions = Arrays.stream(triangles[1])
                .map(CaseTable::direction)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns the table of marching cubes. */
    static CaseTable ofCube() {
        List<int[]> faces = List.of(
                new int[] {0, 4, 6, 2},
                new int[] {1, 3, 7, 5},
                new int[] {0, 1, 5, 4},
                new int[] {2, 6, 7, 3},
                new int[] {0, 2, 3, 1},
                new int[] {4, 5, 7, 6});
        return new CaseTable(List.of(faces));
    }

    /** Returns the table of marching tetrahedra. Six of them stand round the diagonal from corner 0 to corner 7. */
    static CaseTable ofTetrahedra() {
        return new CaseTable(List.of(
                tetrahedron(1, 3),
                tetrahedron(5, 1),
                tetrahedron(2, 6),
                tetrahedron(3, 2),
                tetrahedron(4, 5),
                tetrahedron(6, 4)));
    }

    /** Returns three edges for each triangle of a case, counter-clockwise as seen from outside. */
    int[] triangles(int cellCase) {
        return triangles[cellCase];
    }

    /** Returns the directions of the edges that start at a grid point. */
    int[] directions() {
        return directions;
    }

    /** Returns 1 if a corner is inside in this case, and 0 if it is outside. */
    static int inside(int cellCase, int corner) {
        return cellCase >> corner & 1;
    }

    static int x(int corner) {
        return corner & 1;
    }

    static int y(int corner) {
        return corner >> 1 & 1;
    }

    static int z(int corner) {
        return corner >> 2;
    }

    static int edgeFrom(int start, int direction) {
        return CORNERS * start + direction;
    }

    static int start(int edge) {
        return edge >> 3;
    }

    static int direction(int edge) {
        return edge & 7;
    }

    private static boolean isInside(int cellCase, int corner) {
        return inside(cellCase, corner) == 1;
    }

    private static int end(int edge) {
        return start(edge) + direction(edge);
    }

    private static int edge(int corner, int otherCorner) {
        return edgeFrom(Math.min(corner, otherCorner), Math.abs(corner - otherCorner));
    }

    /** Returns the faces of the tetrahedron whose corners are 0, b, c and 7. */
    private static List<int[]> tetrahedron(int b, int c) {
        return List.of(new int[] {0, c, b}, new int[] {0, b, 7}, new int[] {0, 7, c}, new int[] {b, c, 7});
    }

    /** Returns, for each edge at which a segment of the surface's outline starts, the edge at which that segment ends. */
    private static int[] segments(List<int[]> faces, int cellCase) {
        int[] nextEdge = new int[EDGE_NUMBERS];
        for (int[] face : faces) {
            int n = face.length;
            for (int i = 0; i < n; i++) {
                boolean runStarts = !isInside(cellCase, face[i]) && isInside(cellCase, face[(i + 1) % n]);
                if (runStarts) {
                    int last = i + 1;
                    while (isInside(cellCase, face[(last + 1) % n])) {
                        last++;
                    }
                    nextEdge[edge(face[i], face[(i + 1) % n])] = edge(face[last % n], face[(last + 1) % n]);
                }
            }
        }
        return nextEdge;
    }

    /** Joins segments into closed loops of edges. */
    private static List<IntArray> loops(int[] nextEdge) {
        List<IntArray> loops = new ArrayList<>();
        boolean[] visited = new boolean[nextEdge.length];
        for (int first = 0; first < nextEdge.length; first++) {
            if (nextEdge[first] == NO_EDGE || visited[first]) {
                continue;
            }
            IntArray loop = new IntArray();
            int edge = first;
            while (!visited[edge]) {
                visited[edge] = true;
                loop.add(edge);
                edge = nextEdge[edge];
            }
            loops.add(loop);
        }
        return loops;
    }

    private static void addFan(IntArray loop, List<int[]> faces, IntArray out) {
        int n = loop.size;
        int apex = 0;
        while (hasDiagonalInFace(loop, apex, faces)) {
            apex++;
        }
        for (int step = 1; step < n - 1; step++) {
            out.add(loop.get(apex), loop.get((apex + step) % n), loop.get((apex + step + 1) % n));
        }
    }

    /**
     * Whether a fan from this apex would have an inner side that lies in a face of the cell. The neighbouring cell could
     * draw the same side, and then four triangles would meet in it.
     */
    private static boolean hasDiagonalInFace(IntArray loop, int apex, List<int[]> faces) {
        for (int step = 2; step < loop.size - 1; step++) {
            for (int[] face : faces) {
                if (liesIn(face, loop.get(apex)) && liesIn(face, loop.get((apex + step) % loop.size))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean liesIn(int[] face, int edge) {
        return hasCorner(face, start(edge)) && hasCorner(face, end(edge));
    }

    private static boolean hasCorner(int[] face, int corner) {
        return Arrays.stream(face).anyMatch(other -> other == corner);
    }
}
