package dev.afterglow.labs.stencil;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.io.Texts;
import dev.afterglow.param.Params;
import dev.afterglow.render.Blend;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Compare;
import dev.afterglow.render.DepthFormat;
import dev.afterglow.render.Frame;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Stencil;
import dev.afterglow.render.Stencil.Op;
import dev.afterglow.render.Stencil.Ops;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Overlap counting: a ring of discs changes the stencil, and a test then picks pixels by what it holds. */
final class Rosette implements StencilScene {
    private static final PassState ADD = PassState.FLAT.blend(Blend.ADD);
    private static final Pass COUNT = new Pass("count");
    private static final Pass SELECT = new Pass("select");
    /** GL ES 3.0 cannot sample the stencil. Eight tests of one bit each copy it into colour. */
    private static final List<Pass> READ_BIT = IntStream.range(0, Byte.SIZE)
            .mapToObj(bit -> new Pass(
                    "read-bit", ADD.stencil(Stencil.test(Compare.NOTEQUAL, 0).masks(1 << bit, 0))))
            .toList();

    private static final Pass ENAMEL =
            new Pass("enamel", PassState.FLAT.clearDepth().clearStencil());
    private static final Pass WIRES = new Pass("wires", PassState.FLAT.blend(Blend.PREMULTIPLIED));

    private static final int SIDES = 192;
    private static final float RING_RADIUS = 0.62f;
    private static final float DISC_RADIUS = 0.72f;
    private static final String[] SIGNS = {"", "<", "==", "<=", ">", "!=", ">=", ""};

    private final Frame frame;
    private final Params params;
    private final FlatPlane stage = new FlatPlane();
    private final Target values;
    private final Shader disc;
    private final Shader wire;
    private final Shader flat;
    private final Shader enamel;
    private final Consumer<Integer> addBit = this::addBit;
    private Pass count = COUNT;
    private Pass select = SELECT;
    private String test = "";
    private int version = -1;

    Rosette(Gpu gpu, Params params) {
        frame = gpu.frame();
        this.params = params;
        values = gpu.target(TargetSpec.of("values", ColorFormat.RGBA8).depth(DepthFormat.DEPTH_STENCIL_BUFFER));
        disc = gpu.shader("labs/stencil/disc.vert", "common/flat.frag");
        wire = gpu.shader("labs/stencil/disc.vert", "labs/stencil/wire.frag", "RIM");
        flat = gpu.screenShader("common/flat.frag");
        enamel = gpu.screenShader("labs/stencil/enamel.frag");
    }

    @Override
    public void draw(Target scene, double time) {
        stage.fit(scene);
        frame.pass(count(), values.resize(scene), () -> drawDiscs(disc, GL20.GL_TRIANGLE_FAN, SIDES, time));
        frame.pass(select(), values, () -> fill(0, 1));
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            frame.pass(READ_BIT.get(bit), values, bit, addBit);
        }
        frame.pass(ENAMEL, scene, () -> {
            stage.bind(enamel)
                    .texture("u_values", values.texture())
                    .set("u_deepest", (float) params.get(StencilParams.SHAPES))
                    .set("u_light", MathUtils.PI2 * Motion.phase(time, 40) + 0.8f);
            frame.fill();
        });
        frame.pass(WIRES, scene, () -> drawDiscs(wire, GL20.GL_TRIANGLE_STRIP, 2 * (SIDES + 1), time));
    }

    @Override
    public String status(Texts texts) {
        refresh();
        return test;
    }

    /** What the discs do to the stencil. */
    Pass count() {
        refresh();
        return count;
    }

    /** The test that lights pixels up. */
    Pass select() {
        refresh();
        return select;
    }

    /** The centre of a disc and, as z, its radius. */
    static Vector3 disc(int index, int discs, double time) {
        return new Vector3(0, ring(time), DISC_RADIUS).rotateRad(Vector3.Z, turn(time) + MathUtils.PI2 * index / discs);
    }

    private static float ring(double time) {
        return RING_RADIUS + 0.06f * Motion.sin(time, 24);
    }

    private static float turn(double time) {
        return MathUtils.PI2 * Motion.phase(time, 200);
    }

    private void refresh() {
        if (version == params.version()) {
            return;
        }
        version = params.version();
        int reference = params.get(StencilParams.REFERENCE);
        int readMask = params.get(StencilParams.READ_MASK);
        Stencil counting = Stencil.test(params.get(StencilParams.COUNT_FUNCTION), reference)
                .masks(readMask, params.get(StencilParams.WRITE_MASK))
                .ops(new Ops(params.get(StencilParams.COUNT_FAIL), Op.KEEP, params.get(StencilParams.COUNT_PASS)));
        count = COUNT.with(PassState.FLAT.clearAll(Color.BLACK).noColor().stencil(counting));

        Compare function = params.get(StencilParams.FUNCTION);
        if (params.get(StencilParams.MISTAKE) == StencilParams.Mistake.BACKWARDS) {
            function = backwards(function);
        }
        select = SELECT.with(ADD.stencil(Stencil.test(function, reference).masks(readMask, 0)));
        String sign = SIGNS[function.ordinal()];
        test = sign.isEmpty()
                ? "GL_" + function
                : String.format("GL_%s: (%d & 0x%02X) %s (stencil & 0x%3$02X)", function, reference, readMask, sign);
    }

    /** What someone would write who took the stencil value to stand on the left. */
    private static Compare backwards(Compare function) {
        return switch (function) {
            case LESS -> Compare.GREATER;
            case LEQUAL -> Compare.GEQUAL;
            case GREATER -> Compare.LESS;
            case GEQUAL -> Compare.LEQUAL;
            default -> function;
        };
    }

    private void drawDiscs(Shader shader, int primitive, int vertices, double time) {
        int discs = params.get(StencilParams.SHAPES);
        stage.bind(shader).setInt("u_sides", SIDES).set("u_rosette", discs, turn(time), ring(time), DISC_RADIUS);
        frame.draw(primitive, vertices, discs);
    }

    private void addBit(int bit) {
        fill((1 << bit) / 255f, 0);
    }

    private void fill(float red, float green) {
        flat.bind().set("u_color", red, green, 0, 0);
        frame.fill();
    }
}
