package dev.afterglow.labs.metaballs;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.geometry.isosurface.Isosurface;
import dev.afterglow.geometry.isosurface.Marching;
import dev.afterglow.geometry.isosurface.Metaballs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RoundedMeshTest {
    private static final float RADIUS = 0.15f;
    private static final Vector3 EYE = new Vector3(0, 0, 100);

    @Test
    void theOutlineOfADropOfThreeCellsComesCloseToItsCircle() {
        Metaballs drop = new Metaballs().add(0, 0, 0, RADIUS * RADIUS);
        BoundingBox box = new BoundingBox(new Vector3(-0.315f, -0.27f, -0.285f), new Vector3(0.285f, 0.33f, 0.315f));
        Isosurface surface = new Isosurface(1).update(drop, 1, box, 6, Marching.CUBES);
        RoundedMesh rounded = new RoundedMesh().set(surface, drop, EYE);
        double before = deepestDent(surface.vertices(), surface.vertexCount());
        double after = deepestDent(rounded.vertices.items, rounded.vertices.size / Isosurface.STRIDE);
        assertThat(after).isLessThan(before / 3).isLessThan(0.03);
    }

    @Test
    void noCrackOpens() {
        Metaballs drops = new DropPaths().at(4, MetaballsScreen.Layout.CLOUD, 20, false).drops;
        Isosurface surface =
                new Isosurface(1).update(drops, 1, drops.enclose(1, new BoundingBox()), 40, Marching.CUBES);
        RoundedMesh rounded = new RoundedMesh().set(surface, drops, EYE);
        Set<List<Vector3>> edges = new HashSet<>();
        for (int i = 0; i < rounded.indices.size; i++) {
            edges.add(List.of(corner(rounded, i), corner(rounded, i - i % 3 + (i + 1) % 3)));
        }
        assertThat(rounded.indices.size).isGreaterThan(surface.indexCount() * 11 / 10);
        assertThat(edges.stream()
                        .filter(edge -> !edges.contains(List.of(edge.get(1), edge.get(0))))
                        .count())
                .isZero();
    }

    private static Vector3 corner(RoundedMesh mesh, int index) {
        int at = mesh.indices.get(index) * Isosurface.STRIDE;
        return new Vector3(mesh.vertices.get(at), mesh.vertices.get(at + 1), mesh.vertices.get(at + 2));
    }

    /** How far the outline seen along z strays from its circle, in radii, in the worst of 360 directions. */
    private static double deepestDent(float[] vertices, int count) {
        double worst = 0;
        for (int degree = 0; degree < 360; degree++) {
            double angle = Math.toRadians(degree);
            double reach = 0;
            for (int at = 0; at < count * Isosurface.STRIDE; at += Isosurface.STRIDE) {
                reach = Math.max(reach, vertices[at] * Math.cos(angle) + vertices[at + 1] * Math.sin(angle));
            }
            worst = Math.max(worst, Math.abs(1 - reach / RADIUS));
        }
        return worst;
    }
}
