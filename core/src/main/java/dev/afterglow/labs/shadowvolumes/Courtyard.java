package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.MeshBuilder;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.io.Assets;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Textures;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tiled floor and the wall, and the drawing of them and of a cast: once in ambient light, then once a light. */
final class Courtyard {
    static final float WALL_Z = -2.5f;

    /** From the middle to each edge: far enough for the light to have died away. */
    static final float EXTENT = 40;

    static final MeshData FLOOR = new MeshBuilder()
            .add(Shapes.plane(2 * EXTENT, EXTENT), 0, 0, WALL_Z + EXTENT / 2)
            .build();
    static final MeshData WALL = new MeshBuilder()
            .add(Shapes.panel(2 * EXTENT, EXTENT), 0, EXTENT / 2, WALL_Z)
            .build();

    static final List<Plane> BACKDROPS = List.of(new Plane(Vector3.Y, 0), new Plane(Vector3.Z, -WALL_Z));

    private static final String GRAIN = "models/veins.png";
    private static final Matrix4 IN_PLACE = new Matrix4();

    private record Shaders(Shader props, Shader floor, Shader wall) {
        static Shaders of(Gpu gpu, Quality quality, String term) {
            String detail = ModelShelf.define(quality);
            return new Shaders(
                    gpu.shader("common/mesh.vert", "labs/shadow-volumes/prop.frag", term, detail),
                    gpu.shader("common/mesh.vert", "labs/shadow-volumes/floor.frag", term, detail),
                    gpu.shader("common/mesh.vert", "labs/shadow-volumes/wall.frag", term, detail));
        }
    }

    private final GpuMesh floor;
    private final GpuMesh wall;
    private final Texture grain;
    private final Shaders ambient;
    private final Shaders direct;

    Courtyard(Gpu gpu, Quality quality, PictureCodec codec) {
        grain = gpu.texture(
                codec.decode(Assets.file(GRAIN).readBytes(), GRAIN),
                Textures.Encoding.DATA,
                Textures.Sampling.TRILINEAR);
        grain.setWrap(Texture.TextureWrap.Repeat, Texture.TextureWrap.Repeat);
        if (quality != Quality.HIGH) {
            grain.setFilter(Texture.TextureFilter.MipMapLinearNearest, Texture.TextureFilter.Linear);
        }
        floor = gpu.mesh(FLOOR);
        wall = gpu.mesh(WALL);
        ambient = Shaders.of(gpu, quality, "AMBIENT");
        direct = Shaders.of(gpu, quality, "DIRECT");
    }

    /** @param light null for the ambient light */
    void draw(Camera camera, Arrangement arrangement, MovingLights.@Nullable Light light) {
        Shaders shaders = light == null ? ambient : direct;
        // Props first: the depth test then spares the floor and the wall their hidden pixels.
        Shader shader = bind(shaders.props, camera, light);
        for (int i = 0; i < arrangement.props().size(); i++) {
            Prop prop = arrangement.props().get(i);
            shader.model(prop.transform)
                    .set("u_terminator", arrangement.shape(i).terminator());
            prop.model.draw(shader, prop.tint);
        }
        bind(shaders.floor, camera, light).model(IN_PLACE).texture("u_grain", grain);
        floor.draw();
        bind(shaders.wall, camera, light).model(IN_PLACE).texture("u_grain", grain);
        wall.draw();
    }

    private static Shader bind(Shader shader, Camera camera, MovingLights.@Nullable Light light) {
        shader.bind().camera(camera);
        if (light != null) {
            shader.set("u_lightPosition", light.position)
                    .set("u_lightColor", light.color)
                    .set("u_lightReach", light.reach);
        }
        return shader;
    }
}
