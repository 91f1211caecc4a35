package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import dev.afterglow.io.UserError;
import java.nio.FloatBuffer;
import java.util.HashSet;
import java.util.Set;

/**
 * What the GL context offers, read once.
 *
 * @param maxSize the longest side of a texture or renderbuffer
 * @param maxAnisotropy 1 where anisotropic filtering is missing
 */
public record Capabilities(
        String version,
        String renderer,
        Set<String> extensions,
        int maxSize,
        int maxSamples,
        int maxColorAttachments,
        float maxAnisotropy,
        ShaderSource.Dialect dialect) {
    static Capabilities read() {
        if (Gdx.gl30 == null) {
            throw UserError.of("gl.no-gl30");
        }
        Set<String> extensions = new HashSet<>();
        for (int i = GlState.integer(GL30.GL_NUM_EXTENSIONS) - 1; i >= 0; i--) {
            extensions.add(Gdx.gl30.glGetStringi(GL20.GL_EXTENSIONS, i));
        }
        FloatBuffer anisotropy = BufferUtils.newFloatBuffer(16).put(0, 1);
        if (extensions.contains("GL_EXT_texture_filter_anisotropic")
                || extensions.contains("GL_ARB_texture_filter_anisotropic")) {
            Gdx.gl.glGetFloatv(GL20.GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, anisotropy);
        }
        String version = Gdx.gl.glGetString(GL20.GL_VERSION);
        return new Capabilities(
                version,
                Gdx.gl.glGetString(GL20.GL_RENDERER),
                Set.copyOf(extensions),
                Math.min(GlState.integer(GL20.GL_MAX_TEXTURE_SIZE), GlState.integer(GL20.GL_MAX_RENDERBUFFER_SIZE)),
                GlState.integer(GL30.GL_MAX_SAMPLES),
                GlState.integer(GL30.GL_MAX_COLOR_ATTACHMENTS),
                anisotropy.get(0),
                version.contains("OpenGL ES") ? ShaderSource.Dialect.ES_300 : ShaderSource.Dialect.CORE_330);
    }

    /** GL ES and WebGL draw into floats only by an extension. */
    public boolean canDrawInto(ColorFormat format) {
        return !format.isFloat()
                || has("GL_EXT_color_buffer_float")
                || (format.type == GL30.GL_HALF_FLOAT && has("GL_EXT_color_buffer_half_float"));
    }

    /** Many phones cannot interpolate 32-bit floats. */
    public boolean canFilter(ColorFormat format) {
        return format.type != GL20.GL_FLOAT || has("GL_OES_texture_float_linear");
    }

    /** The most precise format that can be both drawn into and interpolated. */
    public ColorFormat finestFiltered() {
        return canDrawInto(ColorFormat.RGBA32F) && canFilter(ColorFormat.RGBA32F)
                ? ColorFormat.RGBA32F
                : ColorFormat.RGBA16F;
    }

    /** Whether the CPU does the drawing. */
    public boolean isSoftware() {
        return isSoftware(renderer);
    }

    public static boolean isSoftware(String renderer) {
        return renderer.matches("(?i).*(llvmpipe|softpipe|swiftshader|software|basic render).*");
    }

    private boolean has(String extension) {
        return dialect == ShaderSource.Dialect.CORE_330 || extensions.contains(extension);
    }
}
