package dev.afterglow.render;

import java.util.List;

/**
 * What a render target is made of, apart from its size.
 *
 * @param name shown in the inspector and in errors
 * @param colors none for a depth-only target
 * @param samples 0 for no multisampling; more than the driver allows is cut down
 */
public record TargetSpec(String name, List<ColorFormat> colors, DepthFormat depth, Storage storage, int samples) {
    /** Where the colour attachments live. */
    public enum Storage {
        TEXTURE,
        RENDERBUFFER,
        CUBE_MAP
    }

    /** Colour textures, sampled bilinearly and clamped to the edge, and no depth. */
    public static TargetSpec of(String name, ColorFormat... colors) {
        return new TargetSpec(name, List.of(colors), DepthFormat.NONE, Storage.TEXTURE, 0);
    }

    public TargetSpec depth(DepthFormat format) {
        return new TargetSpec(name, colors, format, storage, samples);
    }

    public TargetSpec storage(Storage kind) {
        return new TargetSpec(name, colors, depth, kind, samples);
    }

    /** Multisampled colour lives in renderbuffers, and is read after {@link Frame#resolve}. */
    public TargetSpec samples(int count) {
        return new TargetSpec(name, colors, depth, count > 0 ? Storage.RENDERBUFFER : storage, count);
    }
}
