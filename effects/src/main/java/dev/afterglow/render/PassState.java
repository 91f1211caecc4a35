package dev.afterglow.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import org.jspecify.annotations.Nullable;

/** The GL state of a pass, as data. {@link #apply} is the one place that turns it into GL calls. */
public record PassState(Depth depth, Stencil stencil, Blend blend, Cull cull, boolean colorWrite, Clear clear) {
    /** No test, no blending, no culling: for full-screen and flat drawing. */
    public static final PassState FLAT =
            new PassState(Depth.OFF, Stencil.OFF, Blend.OFF, Cull.NONE, true, new Clear(null, false, false));

    /** Solid things: the nearest front face wins. */
    public static final PassState SOLID =
            FLAT.depth(Depth.write(Compare.LEQUAL)).cull(Cull.BACK);

    /** What lies behind or among solid things and hides nothing: depth is tested and not written. */
    public static final PassState DEPTH_TESTED = FLAT.depth(Depth.test(Compare.LEQUAL));

    /** Lays premultiplied colour over the target. */
    public static final PassState OVER = FLAT.blend(Blend.PREMULTIPLIED);

    /** The side of a triangle that is not drawn. */
    public enum Cull {
        NONE,
        BACK,
        FRONT
    }

    /** What is cleared before the pass draws: colour to the given value, depth to 1, stencil to 0. */
    public record Clear(@Nullable Color color, boolean depth, boolean stencil) {}

    public PassState depth(Depth other) {
        return new PassState(other, stencil, blend, cull, colorWrite, clear);
    }

    public PassState stencil(Stencil other) {
        return new PassState(depth, other, blend, cull, colorWrite, clear);
    }

    public PassState blend(Blend other) {
        return new PassState(depth, stencil, other, cull, colorWrite, clear);
    }

    public PassState cull(Cull other) {
        return new PassState(depth, stencil, blend, other, colorWrite, clear);
    }

    public PassState noColor() {
        return new PassState(depth, stencil, blend, cull, false, clear);
    }

    public PassState clearColor(Color color) {
        return clearing(new Clear(color, clear.depth, clear.stencil));
    }

    public PassState clearDepth() {
        return clearing(new Clear(clear.color, true, clear.stencil));
    }

    public PassState clearStencil() {
        return clearing(new Clear(clear.color, clear.depth, true));
    }

    /** Clears colour, depth and stencil. */
    public PassState clearAll(Color color) {
        return clearing(new Clear(color, true, true));
    }

    private PassState clearing(Clear other) {
        return new PassState(depth, stencil, blend, cull, colorWrite, other);
    }

    /** Sets everything and caches nothing, so that no pass depends on what ran before it. */
    void apply() {
        GL20 gl = Gdx.gl;
        gl.glDisable(GL20.GL_SCISSOR_TEST);
        clearBuffers(gl);
        gl.glColorMask(colorWrite, colorWrite, colorWrite, colorWrite);

        enable(GL20.GL_DEPTH_TEST, depth.write() || depth.test() != Compare.ALWAYS);
        gl.glDepthFunc(depth.test().gl());
        gl.glDepthMask(depth.write());
        gl.glDepthRangef(depth.near(), depth.far());
        enable(GL20.GL_POLYGON_OFFSET_FILL, depth.slopeBias() != 0 || depth.constantBias() != 0);
        gl.glPolygonOffset(depth.slopeBias(), depth.constantBias());

        enable(GL20.GL_STENCIL_TEST, stencil != Stencil.OFF);
        gl.glStencilFunc(stencil.test().gl(), stencil.reference(), stencil.readMask());
        gl.glStencilMask(stencil.writeMask());
        stencilOps(GL20.GL_FRONT, stencil.front());
        stencilOps(GL20.GL_BACK, stencil.back());

        enable(GL20.GL_BLEND, blend != Blend.OFF);
        gl.glBlendEquation(blend.equation().gl);
        gl.glBlendFuncSeparate(
                blend.source().gl, blend.destination().gl, blend.sourceAlpha().gl, blend.destinationAlpha().gl);
        gl.glBlendColor(blend.constant().r, blend.constant().g, blend.constant().b, blend.constant().a);

        enable(GL20.GL_CULL_FACE, cull != Cull.NONE);
        gl.glCullFace(cull == Cull.FRONT ? GL20.GL_FRONT : GL20.GL_BACK);
        gl.glFrontFace(GL20.GL_CCW);
    }

    /** A clear obeys the write masks, so they are opened first. */
    private void clearBuffers(GL20 gl) {
        int buffers = (clear.depth ? GL20.GL_DEPTH_BUFFER_BIT : 0) | (clear.stencil ? GL20.GL_STENCIL_BUFFER_BIT : 0);
        Color color = clear.color;
        if (color != null) {
            gl.glClearColor(color.r, color.g, color.b, color.a);
            buffers |= GL20.GL_COLOR_BUFFER_BIT;
        }
        if (buffers != 0) {
            gl.glColorMask(true, true, true, true);
            gl.glDepthMask(true);
            gl.glStencilMask(0xff);
            gl.glClearDepthf(1);
            gl.glClearStencil(0);
            gl.glClear(buffers);
        }
    }

    private static void stencilOps(int side, Stencil.Ops ops) {
        Gdx.gl.glStencilOpSeparate(side, ops.stencilFail().gl, ops.depthFail().gl, ops.pass().gl);
    }

    private static void enable(int capability, boolean on) {
        if (on) {
            Gdx.gl.glEnable(capability);
        } else {
            Gdx.gl.glDisable(capability);
        }
    }
}
