package dev.afterglow.labs.metaballs;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.effects.mirror.Mirror;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Marching;
import dev.afterglow.geometry.isosurface.Metaballs;
import dev.afterglow.labs.metaballs.MetaballsScreen.Layout;
import dev.afterglow.testing.Headless;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Headless.class)
class DropPathsTest {
    private final DropPaths drift = new DropPaths();
    private final Metaballs drops = drift.drops;
    private final Matrix4 transform = drift.crystal;
    private final Isosurface surface = new Isosurface(1);
    private final BoundingBox grid = new BoundingBox();

    @ParameterizedTest
    @CsvSource({"CLOUD,10", "CLOUD,14", "CLOUD,17", "CLOUD,20", "FACE,20"})
    void nothingTouchesTheCrystalOrTheLake(Layout layout, int count) {
        List<Mirror> faces = Crystal.faces();
        Vector3 vertex = new Vector3();
        float fromCrystal = Float.MAX_VALUE;
        float lowest = 0;
        for (int step = 0; step < 400; step++) {
            mesh(step * 3.7 - 100, layout, count, step % 4 == 0);
            faces.forEach(face -> face.place(transform));
            assertThat(drops.count()).isEqualTo(count);
            fromCrystal = Math.min(fromCrystal, outside(faces, drift.probe));
            lowest = Math.min(lowest, faces.get(2).corner(2).y);
            for (int i = 0; i < surface.vertexCount(); i++) {
                float[] v = surface.vertices();
                vertex.set(v[Isosurface.STRIDE * i], v[Isosurface.STRIDE * i + 1], v[Isosurface.STRIDE * i + 2]);
                fromCrystal = Math.min(fromCrystal, outside(faces, vertex));
                lowest = Math.min(lowest, vertex.y);
            }
        }
        assertThat(fromCrystal).isPositive();
        // The view from under the lake has no clip plane.
        assertThat(lowest).isGreaterThan(SaltLake.LEVEL);
    }

    @Test
    void dropsMergeAndPart() {
        int changes = 0;
        int before = 0;
        for (int second = 0; second < 60; second++) {
            mesh(second, Layout.CLOUD, 14, false);
            int bodies = (surface.vertexCount() - surface.indexCount() / 6) / 2;
            assertThat(bodies).isBetween(2, 14);
            changes += bodies == before ? 0 : 1;
            before = bodies;
        }
        assertThat(changes).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-10, 10, 86_400})
    void dropsMoveWithoutJerks(double start) {
        float[][] frames = new float[600][];
        for (int i = 0; i < frames.length; i++) {
            drift.at(start + i / 60.0, Layout.CLOUD, DropPaths.MOST_DROPS, false);
            frames[i] = Arrays.copyOf(drops.packed(), DropPaths.MOST_DROPS * Metaballs.STRIDE);
        }
        float sharpest = 0;
        for (int i = 2; i < frames.length; i++) {
            for (int k = 0; k < frames[i].length; k++) {
                sharpest = Math.max(sharpest, Math.abs(frames[i][k] - 2 * frames[i - 1][k] + frames[i - 2][k]));
            }
        }
        assertThat(sharpest * 60 * 60)
                .as("acceleration, in units a second squared")
                .isBetween(0.05f, 0.4f);
    }

    private void mesh(double time, Layout layout, int count, boolean held) {
        drift.at(time, layout, count, held);
        surface.update(drops, MetaballsScreen.LEVEL, drops.enclose(MetaballsScreen.LEVEL, grid), 40, Marching.CUBES);
    }

    private static float outside(List<Mirror> faces, Vector3 point) {
        float distance = Float.NEGATIVE_INFINITY;
        for (Mirror face : faces) {
            distance = Math.max(distance, face.plane().distance(point));
        }
        return distance;
    }
}
