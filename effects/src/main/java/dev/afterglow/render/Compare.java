package dev.afterglow.render;

import com.badlogic.gdx.graphics.GL20;

/** A depth or stencil comparison, with the incoming value on the left. In GL's order. */
public enum Compare {
    NEVER,
    LESS,
    EQUAL,
    LEQUAL,
    GREATER,
    NOTEQUAL,
    GEQUAL,
    ALWAYS;

    public int gl() {
        return GL20.GL_NEVER + ordinal();
    }
}
