package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Texture;
import org.jspecify.annotations.Nullable;

/**
 * What a step reads. Textures have their bottom row first, as a target's have.
 *
 * @param opaque whether every alpha is 1, which spares the blurs their premultiplying
 * @param originX with {@code originY}, where a tile lies in its picture
 * @param geometry of a 3D scene, for outlines
 * @param light the linear light that {@code color} was developed from, for tone mapping
 */
public record FilterInput(
        Texture color,
        boolean opaque,
        int originX,
        int originY,
        @Nullable Geometry geometry,
        @Nullable Texture light) {

    /** @param normals unit vectors, stored as 0.5 + 0.5 n */
    public record Geometry(Texture normals, Texture depth, Camera camera) {}

    public static FilterInput of(Texture color, boolean opaque) {
        return new FilterInput(color, opaque, 0, 0, null, null);
    }

    /** For the next step: the shapes still hold, but the light is no longer what the colours show. */
    FilterInput then(Texture result) {
        return new FilterInput(result, opaque, originX, originY, geometry, null);
    }
}
