package dev.afterglow.geometry.isosurface;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import java.util.Arrays;

/** The regular grid on which a field is sampled. Its cells are grouped in blocks of 4 by 4 by 4. */
final class Grid {
    static final int MOST_CELLS = 256;

    /** The number of cells along each axis. */
    final int cells;

    /** The number of blocks along each axis. The last block may reach beyond the last cell. */
    final int blocks;

    private final Axis xAxis;
    private final Axis yAxis;
    private final Axis zAxis;

    Grid(int cells) {
        this.cells = cells;
        blocks = (cells + Block.SIZE - 1) / Block.SIZE;
        xAxis = new Axis(Block.point(1, 0, 0));
        yAxis = new Axis(Block.point(0, 1, 0));
        zAxis = new Axis(Block.point(0, 0, 1));
    }

    /** Stretches the grid so that its cells fill the box. */
    void span(BoundingBox box) {
        xAxis.span(box.min.x, box.max.x);
        yAxis.span(box.min.y, box.max.y);
        zAxis.span(box.min.z, box.max.z);
    }

    /** Sets {@code out} to the position in space of a grid point. */
    void position(int x, int y, int z, Vector3 out) {
        out.set(xAxis.coordinates[x], yAxis.coordinates[y], zAxis.coordinates[z]);
    }

    /** Appends the position in space of a grid point. */
    void addPoint(int x, int y, int z, Points out) {
        out.add(xAxis.coordinates[x], yAxis.coordinates[y], zAxis.coordinates[z]);
    }

    /** Appends the positions of all points of the block whose first cell is given, in the order of {@link Block#point}. */
    void addBlockPoints(int x, int y, int z, Points out) {
        out.addAll(
                xAxis.blockCoordinates[Block.containing(x)],
                yAxis.blockCoordinates[Block.containing(y)],
                zAxis.blockCoordinates[Block.containing(z)]);
    }

    /** Whether a grid point lies on a wall of the box, or beyond it. */
    boolean isOnWall(int x, int y, int z) {
        return x == 0 || y == 0 || z == 0 || x >= cells || y >= cells || z >= cells;
    }

    /** Whether a square of cells, one block deep, has a point on a wall. */
    boolean touchesWall(int x, int y, int z, int size) {
        return isOnWall(x, y, z) || isOnWall(x + size, y + size, z + Block.SIZE);
    }

    /** The coordinates of the grid's points along one axis. */
    private final class Axis {
        final float[] coordinates = new float[blocks * Block.SIZE + 1];

        /** For each block along the axis, this coordinate of all its points, ready to be copied into a batch. */
        final float[][] blockCoordinates = new float[blocks][Block.POINTS];

        /** For each point of a block, how many steps along this axis it lies from the block's first point. */
        private final int[] steps = new int[Block.POINTS];

        /** @param pointStride how far apart the numbers of two points of a block are, if they are neighbours along this axis */
        Axis(int pointStride) {
            Arrays.setAll(steps, point -> point / pointStride % Block.POINTS_PER_ROW);
        }

        void span(float from, float to) {
            for (int i = 0; i < coordinates.length; i++) {
                coordinates[i] = from + (to - from) * i / cells;
            }
            for (int block = 0; block < blocks; block++) {
                float[] ofPoints = blockCoordinates[block];
                for (int point = 0; point < Block.POINTS; point++) {
                    ofPoints[point] = coordinates[block * Block.SIZE + steps[point]];
                }
            }
        }
    }
}
