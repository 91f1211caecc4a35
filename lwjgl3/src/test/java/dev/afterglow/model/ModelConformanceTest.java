package dev.afterglow.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.Adjacency;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.io.Progress;
import dev.afterglow.lwjgl3.picture.ImageIoCodec;
import dev.afterglow.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ModelConformanceTest {
    private static Model read(String name) {
        return ModelReader.read(Project.conformance("models").resolve(name), new ImageIoCodec(), Progress.NONE);
    }

    @TestFactory
    Stream<DynamicTest> everyRowHolds() throws IOException {
        return Files.readAllLines(Project.conformance("models").resolve("cases.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> {
                    Model model = read(row[0]);
                    Vector3 size = model.mesh().bounds().getDimensions(new Vector3());
                    float[] sides = {size.x, size.y, size.z};
                    assertThat(model.mesh().triangleCount()).isEqualTo(Integer.parseInt(row[1]));
                    for (int axis = 0; axis < 3; axis++) {
                        float expected = Float.parseFloat(row[2 + axis]);
                        assertThat(sides[axis]).isCloseTo(expected, within(0.005f * expected));
                    }
                }));
    }

    @Test
    void texturesAreFoundOrReported() {
        for (String name :
                List.of("test1.3ds", "cube_with_diffuse_texture.3DS", "BoxTextured.glb", "BoxTextured.gltf")) {
            Model model = read(name);
            assertThat(model.warnings()).as(name).isEmpty();
            assertThat(model.parts().stream()
                            .map(part -> part.material().texture())
                            .filter(Objects::nonNull))
                    .as(name)
                    .hasSize(name.startsWith("test1") ? 3 : 1);
        }
        assertThat(read("cubes_with_alpha.3DS").missingTextures()).containsExactly("BERETTA_.JPG");
    }

    @Test
    void seamsAreNotOpenEdges() {
        assertThat(Adjacency.of(read("spot.obj").mesh()).openEdges()).isZero();
        assertThat(Adjacency.of(read("teapot.obj").mesh()).openEdges()).isPositive();
        assertThat(Adjacency.of(read("suzanne.obj").mesh()).openEdges()).isPositive();
    }

    /** Triangles of one outline cover the right area exactly when none of them is turned over. */
    @Test
    void theConcaveFaceIsCoveredOnce() {
        MeshData mesh = read("concave_polygon.obj").mesh();
        double signed = 0;
        double covered = 0;
        for (int at = 0; at < mesh.indices().length; at += 3) {
            Vector3 first = mesh.position(mesh.indices()[at], new Vector3());
            Vector3 side = mesh.position(mesh.indices()[at + 1], new Vector3()).sub(first);
            float area = side.crs(
                            mesh.position(mesh.indices()[at + 2], new Vector3()).sub(first))
                    .x;
            signed += area;
            covered += Math.abs(area);
        }
        assertThat(covered).isPositive().isCloseTo(Math.abs(signed), within(1e-4));
    }
}
