package dev.afterglow.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.io.Assets;
import dev.afterglow.model.Model;
import dev.afterglow.model.ModelFiles;
import dev.afterglow.model.Samples;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The files are our knight, exported by assimp, joined into one mesh without materials and given the vertex colour
 * (0.8, 0.3, 0.2, 0.6). glTF-Transform's {@code draco} then packed it by either method and at speed 0 (smallest), and gltfpack 1.3 with {@code -cc
 * -kv} (ext) and {@code -cz -ce khr -kv -vpf -vn 12 -mi} (khr). The last has a second instance, moved by 2 along x and
 * turned by the quaternion (0, 0.6, 0, 0.8), so that it uses all four filters.
 */
class CompressionTest {
    @ParameterizedTest
    @ValueSource(strings = {"edgebreaker", "smallest", "sequential", "ext", "khr"})
    void everyTriangleIsWhereTheOriginalHasIt(String method) {
        Model original =
                Samples.read("knight.3ds", Assets.file("models/knight.3ds").readBytes());
        Model model = Samples.read("a.glb", ModelFiles.packedKnight(method));
        List<Vector3> expected = middles(original);
        if (method.equals("khr")) {
            middles(original)
                    .forEach(middle -> expected.add(
                            middle.mul(new Quaternion(0, 0.6f, 0, 0.8f)).add(2, 0, 0)));
        }
        List<Vector3> found = middles(model);
        List<Vector3> areas = Samples.areas(model);

        assertThat(found).hasSameSizeAs(expected);
        assertThat(expected).allMatch(middle -> found.stream().anyMatch(other -> other.dst2(middle) < 1e-6));
        assertThat(model.ignored()).isEmpty();
        // Without a material, gltfpack has nowhere to keep the scale of texture coordinates.
        if (!List.of("ext", "khr").contains(method)) {
            assertThat(sortedU(model)).containsExactly(sortedU(original), within(0.005));
        }
        double agreement = 0;
        for (int corner = 0; corner < 3 * found.size(); corner++) {
            agreement += Samples.normal(model, corner).dot(areas.get(corner / 3).nor()) / (3 * found.size());
            assertThat(Samples.attribute(model, corner, MeshData.COLOR)).isCloseTo(0.8f, within(0.01f));
            assertThat(Samples.attribute(model, corner, MeshData.COLOR + 1)).isCloseTo(0.3f, within(0.01f));
            assertThat(Samples.attribute(model, corner, MeshData.COLOR + 2)).isCloseTo(0.2f, within(0.01f));
            assertThat(Samples.attribute(model, corner, MeshData.COLOR + 3)).isCloseTo(0.6f, within(0.01f));
        }
        assertThat(agreement).as("normals follow the faces").isGreaterThan(0.93);
    }

    @Test
    void aCountThatTheStreamCannotHoldIsRefused() {
        String file = new String(ModelFiles.packedKnight("ext"), StandardCharsets.ISO_8859_1);
        // The same number of bytes, so that the chunks keep their lengths.
        String inflated = file.replaceFirst("\"count\":3780}", "\"count\":30e6}");

        Samples.assertRefused(() -> Samples.read("a.glb", inflated.getBytes(StandardCharsets.ISO_8859_1)), "too short");
    }

    private static List<Vector3> middles(Model model) {
        return IntStream.range(0, model.mesh().triangleCount())
                .mapToObj(i -> Samples.position(model, 3 * i)
                        .add(Samples.position(model, 3 * i + 1))
                        .add(Samples.position(model, 3 * i + 2))
                        .scl(1 / 3f))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static double[] sortedU(Model model) {
        return IntStream.range(0, model.mesh().indices().length)
                .mapToDouble(corner -> Samples.attribute(model, corner, MeshData.UV))
                .sorted()
                .toArray();
    }
}
