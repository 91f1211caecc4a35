package dev.afterglow.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import dev.afterglow.geometry.MeshBuilder;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Picture;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShadowShapeTest {
    private static final MeshData BOX = Shapes.box(1, 1, 1);

    @Test
    void onlyASingleSidedShellThatFacesInwardIsLeftOut() {
        MeshData shell = ModelFiles.insideOut(BOX);
        MeshData sheet = new MeshData(BOX.vertices(), Arrays.copyOf(shell.indices(), 6));

        assertThat(casting(shell, "{}")).isZero();
        assertThat(casting(new MeshBuilder().add(shell).add(BOX, 3, 0, 0).build(), "{}"))
                .isEqualTo(12);
        assertThat(casting(shell, "{'doubleSided':true}")).isEqualTo(12);
        assertThat(casting(sheet, "{}")).isEqualTo(2);
    }

    @Test
    void aTriangleIsNearlyClearByItsOwnTexelsAndCorners() {
        MeshData panel = Shapes.panel(1, 1);
        Picture halfClear = new Picture(2, 1, new byte[] {0, 0, 0, 20, 0, 0, 0, -1});
        Function<Float, Model> showing = offset -> Model.of(
                "a",
                panel,
                Material.DEFAULT.with(
                        Appearance.of(0.9f, new TextureMap(halfClear, 0.4f, 1, offset, 0), Color.BLACK, null)));

        assertThat(ShadowShape.of(showing.apply(-1f)).mesh().triangleCount()).isZero();
        assertThat(ShadowShape.of(showing.apply(0.5f)).mesh().triangleCount()).isEqualTo(2);
        IntStream.range(0, 4).forEach(i -> panel.vertices()[i * MeshData.STRIDE + MeshData.COLOR + 3] = 0.2f);
        assertThat(ShadowShape.of(showing.apply(0.5f)).mesh().triangleCount()).isZero();
    }

    private static int casting(MeshData mesh, String material) {
        return ShadowShape.of(Samples.read("a.gltf", ModelFiles.gltf(List.of(mesh), "{}", material)))
                .mesh()
                .triangleCount();
    }
}
