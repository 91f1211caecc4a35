package dev.afterglow.scenery.models;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.io.Picture;
import dev.afterglow.model.TextureMap;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Quality;
import dev.afterglow.render.Textures;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Uploads each picture once. A material without a map gets a neutral one, so that one shader draws them all. */
final class MaterialTextures {
    private static final Picture WHITE = new Picture(1, 1, new byte[] {-1, -1, -1, -1});
    private static final Picture FLAT = new Picture(1, 1, new byte[] {-128, -128, -1, -1});

    private final Gpu gpu;
    private final Quality quality;
    private final Map<Picture, Texture> colors = new IdentityHashMap<>();
    private final Map<Picture, Texture> normals = new IdentityHashMap<>();

    MaterialTextures(Gpu gpu, Quality quality) {
        this.gpu = gpu;
        this.quality = quality;
    }

    Texture colors(@Nullable TextureMap map) {
        return colors.computeIfAbsent(
                map == null ? WHITE : map.picture(), picture -> upload(picture, Textures.Encoding.SRGB));
    }

    Texture normals(@Nullable TextureMap map) {
        return normals.computeIfAbsent(
                map == null ? FLAT : map.picture(), picture -> upload(picture, Textures.Encoding.DATA));
    }

    private Texture upload(Picture picture, Textures.Encoding encoding) {
        // Beside a sliver of a triangle, texture coordinates can run wild. Mesa's software renderer then filters
        // anisotropically over billions of texels, and the frame never ends.
        boolean best = quality == Quality.HIGH && !gpu.capabilities().isSoftware();
        Texture texture =
                gpu.texture(picture, encoding, best ? Textures.Sampling.ANISOTROPIC : Textures.Sampling.TRILINEAR);
        texture.setWrap(Texture.TextureWrap.Repeat, Texture.TextureWrap.Repeat);
        ModelShelf.filter(texture, quality);
        return texture;
    }
}
