package dev.afterglow.geometry.isosurface;

import java.util.Arrays;

/**
 * Numbers the edges of a slab, so that all the cells that meet at an edge know it by the same number. Each grid point
 * has a run of numbers, for the edges that start there. The number of a cell is the first one of its corner 0.
 */
final class EdgeNumbers {
    /** Every edge's number is less than this. */
    final int count;

    private final int perPoint;
    private final int perRow;
    private final int perPlane;

    /** For each point of a block, how far its numbers are from those of the block's first point. */
    private final int[] inBlock = new int[Block.POINTS];

    /** For each edge of the {@link CaseTable}, how far its number is from the cell's. */
    private final int[] inCell = new int[CaseTable.EDGE_NUMBERS];

    /** For each case, the same for the edges of its triangles' corners. */
    private final int[][] ofTriangles = new int[CaseTable.CASES][];

    EdgeNumbers(Grid grid, CaseTable table) {
        int pointsPerSide = grid.blocks * Block.SIZE + 1;
        int[] directions = table.directions();
        perPoint = directions.length;
        perRow = perPoint * pointsPerSide;
        perPlane = perRow * pointsPerSide;
        count = perPlane * (Block.SIZE + 1);
        for (int point = 0; point < Block.POINTS; point++) {
            int row = point / Block.POINTS_PER_ROW;
            inBlock[point] =
                    firstAt(point % Block.POINTS_PER_ROW, row % Block.POINTS_PER_ROW, row / Block.POINTS_PER_ROW);
        }
        for (int corner = 0; corner < CaseTable.CORNERS; corner++) {
            int first = firstAt(CaseTable.x(corner), CaseTable.y(corner), CaseTable.z(corner));
            for (int i = 0; i < directions.length; i++) {
                inCell[CaseTable.edgeFrom(corner, directions[i])] = first + i;
            }
        }
        Arrays.setAll(
                ofTriangles,
                cellCase -> Arrays.stream(table.triangles(cellCase))
                        .map(edge -> inCell[edge])
                        .toArray());
    }

    /** Returns the number of the cell whose corner 0 is this point of a block. */
    int cell(int blockX, int blockY, int point) {
        return firstAt(blockX, blockY, 0) + inBlock[point];
    }

    /** Returns the number in the slab of one of a cell's edges. */
    int edge(int cell, int edgeOfCell) {
        return cell + inCell[edgeOfCell];
    }

    /** Returns a case's {@link CaseTable#triangles}, with each edge given as what must be added to the cell's number. */
    int[] triangles(int cellCase) {
        return ofTriangles[cellCase];
    }

    /** Whether an edge starts in the plane that the slab shares with the one before it. */
    boolean isInFirstPlane(int edge) {
        return edge < perPlane;
    }

    /** Returns the number that an edge of the first plane has in the slab before. */
    int inSlabBefore(int edge) {
        return edge + Block.SIZE * perPlane;
    }

    private int firstAt(int x, int y, int z) {
        return x * perPoint + y * perRow + z * perPlane;
    }
}
