package dev.afterglow.effects.filter;

import dev.afterglow.render.Pass;
import dev.afterglow.render.Target;
import org.jspecify.annotations.Nullable;

/** One thing that is done to a picture: a filter with its values, or a lookup in a table. */
interface Operation {
    /**
     * Returns the name of the shader with which the operation can work on each pixel alone, or null if it never can. The
     * answer does not depend on the operation's values.
     */
    @Nullable
    String pixelShader();

    /** Returns the uniforms of the {@link #pixelShader} that stay the same while the operation {@link #hasInitialValues}. */
    default Constants constants() {
        return new Constants();
    }

    /** Returns the {@link #constants} if they hold for good, because there is no value to change, and otherwise none. */
    default Constants fixedConstants() {
        return new Constants();
    }

    /** Whether the operation has the values that it was made with. */
    default boolean hasInitialValues() {
        return true;
    }

    /** Whether the operation works on each pixel alone with its present values. */
    default boolean isPerPixel() {
        return pixelShader() != null;
    }

    /** Whether the operation can be skipped with its present values. */
    default boolean changesNothing() {
        return false;
    }

    /** Returns the pass as which the {@link #pixelShader} runs when it shares it with no other operation. */
    Pass pass();

    /** Sets the uniforms of the {@link #pixelShader}, apart from the source and its place. */
    void setUniforms(ShaderUniforms uniforms, FilterInput input);

    /**
     * Compiles every shader that {@link #drawAlone} could need, whatever the values become.
     *
     * @param merged whether a merged shader does the work of the {@link #pixelShader}
     */
    void prepare(FilterRenderer renderer, boolean merged);

    /**
     * Runs the operation in passes of its own.
     *
     * @param layer whether the input's colour is premultiplied by its alpha
     */
    void drawAlone(FilterRenderer renderer, FilterInput input, Target out, boolean layer);
}
