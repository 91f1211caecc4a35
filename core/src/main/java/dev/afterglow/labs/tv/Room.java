package dev.afterglow.labs.tv;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;
import dev.afterglow.render.Shader;

/** Draws the furnished room: one mesh and one variant of the room's shader for each finish. */
final class Room {
    private final GpuMesh[] meshes = new GpuMesh[Furniture.Finish.values().length];
    private final Shader[] shaders = new Shader[meshes.length];

    Room(Gpu gpu) {
        Furniture furniture = new Furniture();
        LightBake bake = new LightBake(furniture.obstacles());
        for (Furniture.Finish finish : Furniture.Finish.values()) {
            MeshData data = furniture.mesh(finish);
            meshes[finish.ordinal()] = gpu.mesh(GL20.GL_TRIANGLES, 3, 3, 2, 4, 4)
                    .setVertices(bake.lit(data), data.vertexCount())
                    .setIndices(data.indices(), data.indices().length);
            shaders[finish.ordinal()] = gpu.shader("labs/tv/room.vert", "labs/tv/room.frag", finish.name());
        }
    }

    void draw(Camera camera, Texture pictureLight) {
        for (int i = 0; i < meshes.length; i++) {
            shaders[i]
                    .bind()
                    .camera(camera)
                    .texture("u_pictureLight", pictureLight)
                    .set("u_lamp", Furniture.LAMP)
                    .set("u_tube", Tube.CENTRE)
                    .set("u_toMoon", Furniture.TO_MOON)
                    .set("u_window", Furniture.WINDOW)
                    .set("u_windowReach", Furniture.WINDOW_WIDTH / 2, Furniture.WINDOW_HEIGHT / 2);
            meshes[i].draw();
        }
    }
}
