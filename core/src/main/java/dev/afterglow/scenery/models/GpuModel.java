package dev.afterglow.scenery.models;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.model.TextureMap;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.GpuMesh;
import dev.afterglow.render.Shader;
import org.jspecify.annotations.Nullable;

/** A model's mesh and materials on the GPU. {@link ModelShelf} makes and owns it. */
public final class GpuModel {
    private final Model model;
    private final GpuMesh mesh;
    private final BoundingBox bounds;
    private final Texture[] textures;
    private final Texture[] bumps;

    GpuModel(Gpu gpu, Model model, MaterialTextures maps) {
        this.model = model;
        mesh = gpu.mesh(model.mesh());
        bounds = model.mesh().bounds();
        textures = model.parts().stream()
                .map(part -> maps.colors(part.material().texture()))
                .toArray(Texture[]::new);
        bumps = model.parts().stream()
                .map(part -> maps.normals(part.material().bumps()))
                .toArray(Texture[]::new);
    }

    public Model model() {
        return model;
    }

    /** In the model's own space; not to be changed. */
    public BoundingBox bounds() {
        return bounds;
    }

    /** In one call and without materials, for depth alone. */
    public void drawShape() {
        mesh.draw();
    }

    /** With a bound shader that includes {@code models/material.glsl}. */
    public void draw(Shader shader) {
        draw(shader, Color.WHITE);
    }

    /** @param tint linear; it multiplies all but metal, so that a dark chess piece keeps its brass */
    public void draw(Shader shader, Color tint) {
        for (int i = 0; i < textures.length; i++) {
            Model.Part part = model.parts().get(i);
            Material material = part.material();
            Color diffuse = material.diffuse();
            Color specular = material.specular();
            Color factor = material.isMetal() ? Color.WHITE : tint;
            shader.set("u_diffuse", diffuse.r * factor.r, diffuse.g * factor.g, diffuse.b * factor.b)
                    .set("u_specular", specular.r, specular.g, specular.b)
                    .set("u_shininess", material.shininess())
                    .set("u_bumpStrength", material.bumps() == null ? 0 : material.bumpStrength())
                    .texture("u_texture", textures[i])
                    .texture("u_bumps", bumps[i]);
            tile(shader, "u_textureTiling", material.texture());
            tile(shader, "u_bumpTiling", material.bumps());
            mesh.draw(part.firstIndex(), part.indexCount(), 1);
        }
    }

    private static void tile(Shader shader, String uniform, @Nullable TextureMap map) {
        if (map == null) {
            shader.set(uniform, 1, 1, 0, 0);
        } else {
            shader.set(uniform, map.scaleU(), map.scaleV(), map.offsetU(), map.offsetV());
        }
    }
}
