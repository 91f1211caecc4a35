package dev.afterglow.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;

/** How a fragment (the source) is combined with what the target holds (the destination). */
public record Blend(
        Equation equation,
        Factor source,
        Factor destination,
        Factor sourceAlpha,
        Factor destinationAlpha,
        Color constant) {
    public static final Blend OFF = of(Factor.ONE, Factor.ZERO);
    public static final Blend ADD = of(Factor.ONE, Factor.ONE);
    public static final Blend PREMULTIPLIED = of(Factor.ONE, Factor.ONE_MINUS_SRC_ALPHA);
    public static final Blend ALPHA =
            of(Factor.SRC_ALPHA, Factor.ONE_MINUS_SRC_ALPHA).alpha(Factor.ONE, Factor.ONE_MINUS_SRC_ALPHA);

    /** MIN and MAX ignore the factors. */
    public enum Equation {
        ADD(GL20.GL_FUNC_ADD),
        SUBTRACT(GL20.GL_FUNC_SUBTRACT),
        REVERSE_SUBTRACT(GL20.GL_FUNC_REVERSE_SUBTRACT),
        MIN(GL30.GL_MIN),
        MAX(GL30.GL_MAX);

        final int gl;

        Equation(int gl) {
            this.gl = gl;
        }
    }

    /** What the source or the destination is multiplied by. */
    public enum Factor {
        ZERO(GL20.GL_ZERO),
        ONE(GL20.GL_ONE),
        SRC_COLOR(GL20.GL_SRC_COLOR),
        ONE_MINUS_SRC_COLOR(GL20.GL_ONE_MINUS_SRC_COLOR),
        DST_COLOR(GL20.GL_DST_COLOR),
        ONE_MINUS_DST_COLOR(GL20.GL_ONE_MINUS_DST_COLOR),
        SRC_ALPHA(GL20.GL_SRC_ALPHA),
        ONE_MINUS_SRC_ALPHA(GL20.GL_ONE_MINUS_SRC_ALPHA),
        DST_ALPHA(GL20.GL_DST_ALPHA),
        ONE_MINUS_DST_ALPHA(GL20.GL_ONE_MINUS_DST_ALPHA),
        CONSTANT_COLOR(GL20.GL_CONSTANT_COLOR),
        ONE_MINUS_CONSTANT_COLOR(GL20.GL_ONE_MINUS_CONSTANT_COLOR),
        CONSTANT_ALPHA(GL20.GL_CONSTANT_ALPHA),
        ONE_MINUS_CONSTANT_ALPHA(GL20.GL_ONE_MINUS_CONSTANT_ALPHA),
        SRC_ALPHA_SATURATE(GL20.GL_SRC_ALPHA_SATURATE);

        final int gl;

        Factor(int gl) {
            this.gl = gl;
        }
    }

    public static Blend of(Factor source, Factor destination) {
        return new Blend(Equation.ADD, source, destination, source, destination, Color.CLEAR);
    }

    /** Lays the source over the destination with one opacity everywhere. */
    public static Blend mix(float opacity) {
        return of(Factor.CONSTANT_ALPHA, Factor.ONE_MINUS_CONSTANT_ALPHA).constant(new Color(0, 0, 0, opacity));
    }

    public Blend equation(Equation other) {
        return new Blend(other, source, destination, sourceAlpha, destinationAlpha, constant);
    }

    /** Other factors for the alpha channel. */
    public Blend alpha(Factor ofSource, Factor ofDestination) {
        return new Blend(equation, source, destination, ofSource, ofDestination, constant);
    }

    public Blend constant(Color color) {
        return new Blend(equation, source, destination, sourceAlpha, destinationAlpha, color);
    }
}
