package dev.afterglow.effects.filter;

import dev.afterglow.param.Ids;
import dev.afterglow.param.Param;
import java.util.List;

/** The filters. {@link FilterParams} declares their parameters. */
public enum Filter {
    GAUSSIAN,
    BOX,
    SHARPEN,
    EDGES,
    RELIEF,
    EMBOSS,
    MEDIAN,
    HSL,
    GRAYSCALE,
    SEPIA,
    INVERT,
    ABERRATION,
    KERNEL,
    SOBEL,
    TOON,
    BLOOM,
    TONEMAP,
    FXAA,
    /** The user's own, in Shadertoy's convention. */
    SHADER;

    public String id() {
        return Ids.of(this);
    }

    public List<Param<?, ?>> params() {
        return FilterParams.ALL.stream().filter(this::owns).toList();
    }

    /** A parameter's id begins with its filter's: {@code gaussian.sigma}. */
    boolean owns(Param<?, ?> param) {
        return param.id().startsWith(id() + ".");
    }

    /** A parameter's name in a chain: {@code sigma}. */
    public static String key(Param<?, ?> param) {
        return param.id().substring(param.id().indexOf('.') + 1);
    }
}
