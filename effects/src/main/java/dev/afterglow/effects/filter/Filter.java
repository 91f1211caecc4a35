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

    /** Their ids begin with the filter's: {@code gaussian.sigma}. */
    public List<Param<?, ?>> params() {
        String prefix = id() + ".";
        return FilterParams.ALL.stream()
                .filter(param -> param.id().startsWith(prefix))
                .toList();
    }

    /** A parameter's name in a chain: {@code sigma}. */
    public static String key(Param<?, ?> param) {
        return param.id().substring(param.id().indexOf('.') + 1);
    }
}
