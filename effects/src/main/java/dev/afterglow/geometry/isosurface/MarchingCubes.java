package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.utils.FloatArray;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of Lorensen and Cline, "Marching Cubes: A High Resolution 3D Surface Construction Algorithm", 1987.
 *
 * <ol>
 *   <li>{@link #sample}: evaluate the field at the grid's points, in the blocks that {@link BlockSearch} could not skip.
 *   <li>{@link #classifyCells}: each corner of a cell is inside or outside. The eight answers are the cell's <em>case</em>.
 *   <li>{@link #interpolate}: put a vertex on each edge that has one end inside and the other outside.
 *   <li>{@link #lookUpTriangles}: the {@link CaseTable} says how the case joins those vertices into triangles.
 * </ol>
 *
 * <p>Several cells meet at each edge, and they must share its vertex. A cell therefore makes vertices only on the edges
 * that start at its own corner 0, and takes the others from its neighbours. That is why the last step waits until the
 * first three are done for the whole grid.
 *
 * <p>Marching tetrahedra is the same algorithm with another table, in which a cell's diagonals count as edges too.
 */
final class MarchingCubes {
    /** A vertex stays this share of its edge away from both ends, so that no triangle shrinks to a point. */
    private static final float END_GAP = 1e-3f;

    private final ScalarField field;
    private final float level;
    private final Grid grid;
    private final CaseTable table;
    private final EdgeNumbers edges;

    MarchingCubes(ScalarField field, float level, Grid grid, CaseTable table, EdgeNumbers edges) {
        this.field = field;
        this.level = level;
        this.grid = grid;
        this.table = table;
        this.edges = edges;
    }

    /** Runs the first three steps on a slab. Several threads may do so at once, each on its own slab. */
    void findVertices(Slab slab, Workspace work) {
        for (int first = 0; first < slab.sampledX.size; first += Workspace.BATCH_BLOCKS) {
            int count = Math.min(Workspace.BATCH_BLOCKS, slab.sampledX.size - first);
            sample(first, count, slab, work);
            int firstCell = slab.cells.size;
            for (int i = 0; i < count; i++) {
                classifyCells(
                        slab.sampledX.items[first + i],
                        slab.sampledY.items[first + i],
                        i * Block.POINTS,
                        firstCell,
                        slab,
                        work);
            }
            for (int direction : table.directions()) {
                addVertices(direction, firstCell, slab, work);
            }
        }
        GradientNormals.set(field, slab.vertices, work);
    }

    /** Step 1. Fills the workspace with the points and the values of a batch of the slab's blocks. */
    private void sample(int first, int count, Slab slab, Workspace work) {
        work.points.count = 0;
        for (int i = first; i < first + count; i++) {
            grid.addBlockPoints(slab.sampledX.items[i], slab.sampledY.items[i], slab.z, work.points);
        }
        field.values(work.points, work.values);
    }

    /** Step 2. Adds to the slab those cells of a block that have corners on both sides, each with its case. */
    private void classifyCells(int blockX, int blockY, int firstPoint, int firstCell, Slab slab, Workspace work) {
        if (grid.touchesWall(blockX, blockY, slab.z, Block.SIZE)) {
            moveWallsOutside(blockX, blockY, slab.z, firstPoint, work.values);
        }
        InsidePoints inside = work.inside;
        inside.set(work.values, firstPoint, level);
        int indexCount = 0;
        for (int z = 0; z < Block.SIZE; z++) {
            // Each round takes the lowest bit that is set, and clears it.
            for (int crossed = inside.crossedCells(z); crossed != 0; crossed &= crossed - 1) {
                int inPlane = Integer.numberOfTrailingZeros(crossed);
                int point = Block.point(0, 0, z) + inPlane;
                int cellCase = inside.cellCase(inPlane, z);
                work.cellPoints[slab.cells.size - firstCell] = firstPoint + point;
                slab.cells.add(edges.cell(blockX, blockY, point));
                slab.cases.add(cellCase);
                indexCount += table.triangles(cellCase).length;
            }
        }
        if (indexCount > 0) {
            slab.addBlock(blockX, blockY, indexCount);
        }
    }

    /** Step 3, for a batch. Its cells make the vertices on the edges that leave their corner 0 in one direction. */
    private void addVertices(int direction, int firstCell, Slab slab, Workspace work) {
        int[] cases = slab.cases.items;
        int[] chosen = work.vertexCells;
        int count = 0;
        for (int cell = firstCell; cell < slab.cells.size; cell++) {
            // No processor could predict a branch here, so a cell whose edge is not crossed is overwritten instead.
            chosen[count] = cell;
            count += CaseTable.inside(cases[cell], 0) ^ CaseTable.inside(cases[cell], direction);
        }
        int step = Block.point(CaseTable.x(direction), CaseTable.y(direction), CaseTable.z(direction));
        for (int i = 0; i < count; i++) {
            int cell = chosen[i];
            int start = work.cellPoints[cell - firstCell];
            int toOuter = step * CaseTable.inside(cases[cell], 0);
            interpolate(start + toOuter, start + step - toOuter, work, slab.vertices);
            slab.vertexEdges.add(edges.edge(slab.cells.items[cell], CaseTable.edgeFrom(0, direction)));
        }
    }

    /** Step 3, for an edge. Adds the vertex at which the field reaches the level, between a point outside and one inside. */
    private void interpolate(int outer, int inner, Workspace work, FloatArray vertices) {
        float share = field.crossing(work.values[outer], work.values[inner], level);
        if (share < END_GAP) {
            share = END_GAP;
        } else if (share > 1 - END_GAP) {
            share = 1 - END_GAP;
        }
        Points points = work.points;
        float x = points.x[outer];
        float y = points.y[outer];
        float z = points.z[outer];
        float outwardX = x - points.x[inner];
        float outwardY = y - points.y[inner];
        float outwardZ = z - points.z[inner];
        vertices.add(x - share * outwardX, y - share * outwardY, z - share * outwardZ);
        // The edge's direction is a provisional normal. It stays only where the field has no gradient.
        vertices.add(outwardX, outwardY, outwardZ);
    }

    /**
     * Step 4. Writes a slab's triangles into the mesh's indices, once every slab knows where its vertices start.
     *
     * @param following the next slab, which has made the vertices in the plane between the two, or null after the last
     */
    void lookUpTriangles(Slab slab, @Nullable Slab following, int[] indices, Workspace work) {
        int[] vertexOnEdge = work.vertexOnEdge;
        for (int i = 0; i < slab.vertexEdges.size; i++) {
            vertexOnEdge[slab.vertexEdges.items[i]] = slab.firstVertex + i;
        }
        for (int i = 0; following != null && i < following.vertexEdges.size; i++) {
            int edge = following.vertexEdges.items[i];
            if (edges.isInFirstPlane(edge)) {
                vertexOnEdge[edges.inSlabBefore(edge)] = following.firstVertex + i;
            }
        }
        int[] cells = slab.cells.items;
        int[] cases = slab.cases.items;
        int next = slab.firstIndex;
        for (int i = 0; i < slab.cells.size; i++) {
            int cell = cells[i];
            int[] triangles = edges.triangles(cases[i]);
            for (int corner = 0; corner < triangles.length; corner += 3) {
                indices[next++] = vertexOnEdge[cell + triangles[corner]];
                indices[next++] = vertexOnEdge[cell + triangles[corner + 1]];
                indices[next++] = vertexOnEdge[cell + triangles[corner + 2]];
            }
        }
    }

    /** Makes the points on the grid's walls count as outside, so that a surface that runs into a wall is closed there. */
    private void moveWallsOutside(int blockX, int blockY, int blockZ, int firstPoint, float[] values) {
        float justOutside = Math.nextDown(level);
        for (int z = 0; z <= Block.SIZE; z++) {
            for (int y = 0; y <= Block.SIZE; y++) {
                for (int x = 0; x <= Block.SIZE; x++) {
                    int point = firstPoint + Block.point(x, y, z);
                    if (values[point] >= level && grid.isOnWall(blockX + x, blockY + y, blockZ + z)) {
                        values[point] = justOutside;
                    }
                }
            }
        }
    }
}
