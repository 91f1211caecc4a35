package dev.afterglow.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afterglow.bench.Bench;
import dev.afterglow.render.Gpu;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Row {@code adjacency}: welding and matching 20,000 triangles, against searching the edges found so far, which is
 * given the mesh ready welded. Row {@code adjacency-scale}: 100,000 triangles against a million, so its last column
 * is the cost of ten times the triangles.
 */
final class AdjacencyBench implements Bench.Case {
    private static final long STEADY_NANOS = 3_000_000_000L;

    @Override
    public void run(Gpu gpu) {
        MeshData small = Shapes.torus(1, 0.4f, 100, 100);
        WeldedMesh welded = WeldedMesh.of(small);
        Adjacency adjacency = new Adjacency(welded);
        assertThat(search(welded.corners()))
                .isEqualTo(IntStream.range(0, welded.corners().length)
                        .map(adjacency::twin)
                        .toArray());
        // Taking turns with so slow a baseline leaves only a handful of runs, all in heap that was never touched
        // before: they time the system's page faults. So each side runs on its own, for equally long.
        Bench.row("adjacency", steady(() -> Adjacency.of(small)), steady(() -> search(welded.corners())));

        MeshData medium = Shapes.torus(1, 0.4f, 250, 200);
        MeshData large = Shapes.torus(1, 0.4f, 1000, 500);
        Bench.compare("adjacency-scale", () -> Adjacency.of(medium), () -> Adjacency.of(large));
    }

    private static double steady(Runnable work) {
        List<Double> times = new ArrayList<>();
        long end = System.nanoTime() + STEADY_NANOS;
        while (System.nanoTime() < end) {
            times.add(Bench.millis(work));
        }
        return Bench.median(times);
    }

    private static int[] search(int[] corners) {
        int[] twins = new int[corners.length];
        int[] starts = new int[corners.length];
        int[] ends = new int[corners.length];
        int[] sides = new int[corners.length];
        int found = 0;
        for (int side = 0; side < corners.length; side++) {
            int from = corners[side];
            int to = corners[Adjacency.next(side)];
            int edge = 0;
            while (edge < found && (starts[edge] != to || ends[edge] != from)) {
                edge++;
            }
            if (edge < found) {
                twins[side] = sides[edge];
                twins[sides[edge]] = side;
            } else {
                twins[side] = Adjacency.NONE;
                starts[found] = from;
                ends[found] = to;
                sides[found++] = side;
            }
        }
        return twins;
    }
}
