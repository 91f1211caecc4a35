package dev.afterglow.labs.tv;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Rectangle;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Target;

/** Draws the furnished room: one mesh and one variant of the room's shader for each finish. */
final class Room {
    private final GpuMesh[] meshes = new GpuMesh[Furniture.Finish.values().length];
    private final Shader[] shaders = new Shader[meshes.length];

    private final Target floorShadows;

    Room(Gpu gpu) {
        Furniture furniture = new Furniture();
        floorShadows = new FloorShadows(gpu, furniture).map;
        LightBake bake = new LightBake(furniture.obstacles);
        for (Furniture.Finish finish : Furniture.Finish.values()) {
            MeshData data = furniture.mesh(finish);
            meshes[finish.ordinal()] = gpu.mesh(GL20.GL_TRIANGLES, 3, 3, 2, 4, 4)
                    .setVertices(bake.lit(data), data.vertexCount())
                    .setIndices(data.indices(), data.indices().length);
            shaders[finish.ordinal()] = gpu.shader("labs/tv/room.vert", "labs/tv/room.frag", finish.name());
        }
    }

    void draw(Camera camera, Texture pictureLight) {
        Rectangle area = FloorShadows.AREA;
        for (int i = 0; i < meshes.length; i++) {
            shaders[i]
                    .bind()
                    .camera(camera)
                    .texture("u_pictureLight", pictureLight)
                    .texture("u_floorShadows", floorShadows.texture())
                    .set("u_floorArea", area.x, area.y, area.width, area.height)
                    .set("u_lamp", Furniture.LAMP)
                    .set("u_tube", Tube.CENTRE)
                    .set("u_toMoon", Furniture.TO_MOON)
                    .set("u_window", Furniture.WINDOW)
                    .set("u_windowReach", Furniture.WINDOW_WIDTH / 2, Furniture.WINDOW_HEIGHT / 2);
            meshes[i].draw();
        }
    }
}
