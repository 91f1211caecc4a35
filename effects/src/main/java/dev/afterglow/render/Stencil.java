package dev.afterglow.render;

import com.badlogic.gdx.graphics.GL20;

/** The stencil test, {@code (reference & readMask) TEST (stencil & readMask)}, and what each side of a face writes. */
public record Stencil(Compare test, int reference, int readMask, int writeMask, Ops front, Ops back) {
    public static final Stencil OFF = test(Compare.ALWAYS, 0);

    /** What happens to a stencil value. */
    public enum Op {
        KEEP(GL20.GL_KEEP),
        ZERO(GL20.GL_ZERO),
        REPLACE(GL20.GL_REPLACE),
        INCR(GL20.GL_INCR),
        INCR_WRAP(GL20.GL_INCR_WRAP),
        DECR(GL20.GL_DECR),
        DECR_WRAP(GL20.GL_DECR_WRAP),
        INVERT(GL20.GL_INVERT);

        final int gl;

        Op(int gl) {
            this.gl = gl;
        }
    }

    /** The operation for each of the three outcomes. */
    public record Ops(Op stencilFail, Op depthFail, Op pass) {
        public static final Ops KEEP = onPass(Op.KEEP);

        public static Ops onPass(Op op) {
            return new Ops(Op.KEEP, Op.KEEP, op);
        }

        public static Ops onDepthFail(Op op) {
            return new Ops(Op.KEEP, op, Op.KEEP);
        }
    }

    /** Tests, and leaves the buffer as it is. */
    public static Stencil test(Compare test, int reference) {
        return new Stencil(test, reference, 0xff, 0xff, Ops.KEEP, Ops.KEEP);
    }

    /** Writes this value wherever a fragment is drawn. */
    public static Stencil mark(int value) {
        return test(Compare.ALWAYS, value).ops(Ops.onPass(Op.REPLACE));
    }

    public Stencil ops(Ops both) {
        return ops(both, both);
    }

    public Stencil ops(Ops frontFaces, Ops backFaces) {
        return new Stencil(test, reference, readMask, writeMask, frontFaces, backFaces);
    }

    public Stencil masks(int read, int write) {
        return new Stencil(test, reference, read, write, front, back);
    }
}
