package dev.afterglow.geometry.isosurface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;

class IsosurfacePropertiesTest {
    private static final int PROBES = 12;

    @Property(tries = 60, seed = "1")
    void dropsGiveTheFullGridsClosedOutwardMesh(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 20) int count,
            @ForAll @IntRange(min = 16, max = 50) int resolution,
            @ForAll Marching method) {
        Metaballs drops = layout(seed, count);
        check(drops, FullGrid.of(drops), 1, drops.enclose(1, new BoundingBox()), resolution, method);
    }

    @Property(tries = 40, seed = "2")
    void whiteNoiseGivesTheFullGridsClosedOutwardMesh(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 18) int resolution,
            @ForAll @FloatRange(min = 0.2f, max = 0.8f) float level,
            @ForAll Marching method) {
        NoiseField noise = new NoiseField(seed, resolution);
        check(noise, noise, level, NoiseField.CUBE, resolution, method);
    }

    /** Low levels leave cavities in a solid, and high ones islands: blocks are skipped on both sides. */
    @Property(tries = 30, seed = "3")
    void smoothNoiseGivesTheFullGridsClosedOutwardMesh(
            @ForAll long seed,
            @ForAll @IntRange(min = 24, max = 44) int resolution,
            @ForAll @FloatRange(min = 0.05f, max = 0.9f) float level,
            @ForAll Marching method) {
        NoiseField noise = new NoiseField(seed, 7);
        check(noise, noise, level, NoiseField.CUBE, resolution, method);
    }

    @Property(tries = 20, seed = "4")
    void anyNumberOfThreadsGivesTheSameArrays(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 9) int threads, @ForAll Marching method) {
        Isosurface alone = new Isosurface(1);
        Isosurface shared = new Isosurface(threads);
        try {
            for (int frame = 0; frame < 4; frame++) {
                Metaballs drops = layout(seed + frame, 14);
                BoundingBox box = drops.enclose(1, new BoundingBox());
                Solid expected = Solid.of(alone.update(drops, 1, box, 40, method));
                Solid actual = Solid.of(shared.update(drops, 1, box, 40, method));
                assertThat(Arrays.mismatch(actual.vertices(), expected.vertices()))
                        .isEqualTo(-1);
                assertThat(Arrays.mismatch(actual.indices(), expected.indices()))
                        .isEqualTo(-1);
            }
        } finally {
            shared.dispose();
        }
    }

    @Property(tries = 100, seed = "5")
    void theFieldStaysBelowTheLevelOnTheEnclosingWalls(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
        Metaballs drops = layout(seed, count);
        BoundingBox box = drops.enclose(1, new BoundingBox());
        FullGrid.Function field = FullGrid.of(drops);
        float[] d = drops.packed();
        // A wall is at its strongest about where a drop faces it.
        for (int i = 0; i < count * Metaballs.STRIDE; i += Metaballs.STRIDE) {
            assertThat(box.contains(new Vector3(d[i], d[i + 1], d[i + 2]))).isTrue();
            for (Vector3 wall : List.of(box.min, box.max)) {
                assertThat(field.value(wall.x, d[i + 1], d[i + 2])).isLessThan(1);
                assertThat(field.value(d[i], wall.y, d[i + 2])).isLessThan(1);
                assertThat(field.value(d[i], d[i + 1], wall.z)).isLessThan(1);
            }
        }
    }

    @Property(tries = 50, seed = "6")
    void boundsHoldInTheirBoxesAndAreTheSameInABatch(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
        Metaballs drops = layout(seed, count);
        FullGrid.Function field = FullGrid.of(drops);
        Random random = new Random(seed + 1);
        int boxes = 40;
        Points mins = new Points(boxes);
        Points maxes = new Points(boxes);
        for (int i = 0; i < boxes; i++) {
            mins.add(random.nextFloat(-3, 2), random.nextFloat(-3, 2), random.nextFloat(-3, 2));
            maxes.add(mins.x[i] + random.nextFloat(), mins.y[i] + random.nextFloat(), mins.z[i] + random.nextFloat());
        }
        float[] lower = new float[boxes];
        float[] upper = new float[boxes];
        drops.bounds(mins, maxes, lower, upper, new float[boxes]);
        for (int i = 0; i < boxes; i++) {
            Vector3 min = new Vector3(mins.x[i], mins.y[i], mins.z[i]);
            Vector3 max = new Vector3(maxes.x[i], maxes.y[i], maxes.z[i]);
            assertThat(lower[i]).isEqualTo(drops.lowerBound(min, max));
            assertThat(upper[i]).isEqualTo(drops.upperBound(min, max));
            for (Vector3 point : List.of(
                    min, max, new Vector3(min.x, max.y, min.z), min.cpy().lerp(max, 0.5f))) {
                assertThat(field.value(point.x, point.y, point.z)).isBetween(lower[i], upper[i]);
            }
        }
    }

    static Metaballs layout(long seed, int count) {
        Random random = new Random(seed);
        Metaballs drops = new Metaballs();
        for (int i = 0; i < count; i++) {
            float radius = random.nextFloat(0.03f, 0.5f);
            drops.add(random.nextFloat(-2, 2), random.nextFloat(-1, 2), random.nextFloat(-2, 1), radius * radius);
        }
        return drops;
    }

    private static void check(
            ScalarField field, FullGrid.Function plain, float level, BoundingBox box, int resolution, Marching method) {
        Isosurface surface = new Isosurface(1);
        // What an earlier frame left in the tables must not matter.
        surface.update(layout(0, 20), 1, box, resolution, Marching.TETRAHEDRA);
        Solid solid = Solid.of(surface.update(field, level, box, resolution, method));
        Solid full = Solid.of(new FullGrid(resolution, method).update(plain, level, box));

        assertThat(solid.badEdges()).as("edges not in exactly two triangles").isZero();
        assertThat(solid.vertexCount()).isEqualTo(full.vertexCount());
        assertThat(Arrays.mismatch(solid.triangles(), full.triangles())).isEqualTo(-1);

        Random random = new Random(resolution);
        Vector3 cell = box.getDimensions(new Vector3()).scl(1f / resolution);
        for (int i = 0; i < PROBES && solid.vertexCount() > 0; i++) {
            // A point of the grid beside the surface, on either side of it.
            Vector3 at = solid.position(random.nextInt(solid.vertexCount())).sub(box.min);
            at.set(Math.round(at.x / cell.x), Math.round(at.y / cell.y), Math.round(at.z / cell.z));
            at.scl(cell).add(box.min);
            float value = plain.value(at.x, at.y, at.z);
            if (Math.abs(value - level) > 1e-4) {
                assertThat(solid.windingNumber(at)).isCloseTo(value > level ? 1 : 0, within(0.05));
            }
        }
    }
}
