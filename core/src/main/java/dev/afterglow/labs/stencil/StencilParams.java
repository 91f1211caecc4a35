package dev.afterglow.labs.stencil;

import com.badlogic.gdx.math.Vector2;
import dev.afterglow.lab.Preset;
import dev.afterglow.param.Arrows;
import dev.afterglow.param.BoolParam;
import dev.afterglow.param.ChoiceParam;
import dev.afterglow.param.FloatParam;
import dev.afterglow.param.IntParam;
import dev.afterglow.param.Param;
import dev.afterglow.param.Params;
import dev.afterglow.param.TextParam;
import dev.afterglow.render.Compare;
import dev.afterglow.render.Stencil.Op;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The parameters and presets of the lab. */
final class StencilParams {
    enum Scene {
        COCKPIT,
        OVERLAP,
        POLYGON,
        SCROLL,
        OUTLINES
    }

    /** Each belongs to the scene named, and changes nothing in the others. */
    enum Mistake {
        NONE,
        /** Cockpit. */
        SHARED_DEPTH,
        /** Overlap. */
        BACKWARDS,
        /** Polygon. */
        PLAIN_FAN,
        /** Scroll. */
        SCISSOR,
        /** Outlines. */
        NO_BUFFER
    }

    private static final String BUTTERFLY = "0,0.13 0.29,0.52 0.71,0.75 1.15,0.77 1.08,0.4 0.83,0.06 0.1,0.04 0.56,0.52"
            + " 0.9,0.59 0.75,0.31 0.08,-0.04 0.63,0.15 0.88,-0.18 0.73,-0.42 0.83,-0.7 0.54,-0.53 0.27,-0.52"
            + " 0,-0.13 -0.27,-0.52 -0.54,-0.53 -0.83,-0.7 -0.73,-0.42 -0.88,-0.18 -0.63,0.15 -0.08,-0.04 -0.75,0.31"
            + " -0.9,0.59 -0.56,0.52 -0.1,0.04 -0.83,0.06 -1.08,0.4 -1.15,0.77 -0.71,0.75 -0.29,0.52";
    /** Every fourth corner of a regular eleven-sided figure. */
    private static final String STAR = new PolygonCorners(IntStream.range(0, 11)
                    .mapToObj(i -> new Vector2(0, 0.82f)
                            .rotateDeg(360f * 4 * i / 11)
                            .scl(1.4f, 1)
                            .add(0, 0.03f))
                    .toList())
            .format();

    static final ChoiceParam<Scene> SCENE = new ChoiceParam<>("scene", Scene.COCKPIT);
    static final BoolParam MASK =
            new BoolParam("mask", true).arrows(Arrows.UP_DOWN).shownWhen(in(Scene.COCKPIT));

    static final IntParam SHAPES = new IntParam("shapes", 12, 1, 32).shownWhen(in(Scene.OVERLAP));
    static final ChoiceParam<Compare> FUNCTION = new ChoiceParam<>("function", Compare.LEQUAL)
            .arrows(Arrows.LEFT_RIGHT)
            .shownWhen(in(Scene.OVERLAP));
    static final IntParam REFERENCE =
            new IntParam("reference", 2, 0, 255).arrows(Arrows.UP_DOWN).shownWhen(in(Scene.OVERLAP));
    static final IntParam READ_MASK = new IntParam("read-mask", 255, 0, 255).shownWhen(in(Scene.OVERLAP));
    static final IntParam WRITE_MASK = new IntParam("write-mask", 255, 0, 255).shownWhen(in(Scene.OVERLAP));
    static final ChoiceParam<Compare> COUNT_FUNCTION =
            new ChoiceParam<>("count.function", Compare.ALWAYS).shownWhen(in(Scene.OVERLAP));
    static final ChoiceParam<Op> COUNT_PASS = new ChoiceParam<>("count.pass", Op.INCR)
            .shownWhen(in(Scene.OVERLAP).and(values -> values.get(COUNT_FUNCTION) != Compare.NEVER));
    static final ChoiceParam<Op> COUNT_FAIL = new ChoiceParam<>("count.fail", Op.KEEP)
            .shownWhen(in(Scene.OVERLAP).and(values -> values.get(COUNT_FUNCTION) != Compare.ALWAYS));

    static final ChoiceParam<Op> COUNT_DEPTH_FAIL = new ChoiceParam<>("count.depth-fail", Op.KEEP)
            .shownWhen(in(Scene.OVERLAP).and(values -> values.get(COUNT_FUNCTION) != Compare.NEVER));
    /** See {@link #hasOccluder}. */
    static final BoolParam OCCLUDER = new BoolParam("occluder", false)
            .shownWhen(in(Scene.OVERLAP).and(values -> values.get(COUNT_DEPTH_FAIL) == Op.KEEP));

    /** Adds a ring of discs that are seen from behind, and have the state {@code count.back.*}. */
    static final BoolParam BACK_FACES = new BoolParam("back-faces", false).shownWhen(in(Scene.OVERLAP));

    static final ChoiceParam<Compare> BACK_FUNCTION =
            new ChoiceParam<>("count.back.function", Compare.ALWAYS).shownWhen(StencilParams::hasBackFaces);
    static final IntParam BACK_READ_MASK = new IntParam("count.back.read-mask", 255, 0, 255)
            .shownWhen(backFacesUnless(Compare.ALWAYS).and(backFacesUnless(Compare.NEVER)));
    static final IntParam BACK_WRITE_MASK =
            new IntParam("count.back.write-mask", 255, 0, 255).shownWhen(StencilParams::hasBackFaces);
    static final ChoiceParam<Op> BACK_PASS =
            new ChoiceParam<>("count.back.pass", Op.DECR).shownWhen(backFacesUnless(Compare.NEVER));
    static final ChoiceParam<Op> BACK_FAIL =
            new ChoiceParam<>("count.back.fail", Op.KEEP).shownWhen(backFacesUnless(Compare.ALWAYS));
    static final ChoiceParam<Op> BACK_DEPTH_FAIL =
            new ChoiceParam<>("count.back.depth-fail", Op.KEEP).shownWhen(backFacesUnless(Compare.NEVER));

    static final TextParam POINTS =
            new TextParam("points", BUTTERFLY, PolygonCorners::parse).shownWhen(in(Scene.POLYGON));
    static final ChoiceParam<Constellation.Rule> RULE = new ChoiceParam<>("rule", Constellation.Rule.EVEN_ODD)
            .arrows(Arrows.UP_DOWN)
            .shownWhen(in(Scene.POLYGON));
    static final BoolParam PLAY = new BoolParam("play", false).shownWhen(in(Scene.POLYGON));
    /** Triangles, from the end of the fan. */
    static final IntParam LEFT_OUT = new IntParam("left-out", 0, 0, PolygonCorners.MOST - 2)
            .arrows(Arrows.LEFT_RIGHT)
            .shownWhen(in(Scene.POLYGON).and(values -> !values.get(PLAY)));

    static final FloatParam SCROLL =
            new FloatParam("scroll", 0.4f, 0, 1).arrows(Arrows.UP_DOWN).shownWhen(in(Scene.SCROLL));
    /** In degrees. */
    static final FloatParam TILT =
            new FloatParam("tilt", 11, -45, 45).arrows(Arrows.LEFT_RIGHT).shownWhen(in(Scene.SCROLL));

    static final FloatParam CORNERS = new FloatParam("corners", 0.42f, 0, 1).shownWhen(in(Scene.SCROLL));
    static final BoolParam GHOSTS = new BoolParam("ghosts", true).shownWhen(in(Scene.SCROLL));

    static final ChoiceParam<ChessGame.Piece> PIECE = new ChoiceParam<>("piece", ChessGame.Piece.KNIGHT)
            .arrows(Arrows.LEFT_RIGHT)
            .shownWhen(in(Scene.OUTLINES));
    /** In pixels of a picture 720 high. */
    static final FloatParam WIDTH =
            new FloatParam("width", 5, 1, 10).step(0.5f).arrows(Arrows.UP_DOWN).shownWhen(in(Scene.OUTLINES));

    static final BoolParam X_RAY = new BoolParam("x-ray", true).shownWhen(in(Scene.OUTLINES));
    static final ChoiceParam<Mistake> MISTAKE = new ChoiceParam<>("mistake", Mistake.NONE);

    private StencilParams() {}

    static Param<?, ?>[] params() {
        return new Param<?, ?>[] {
            SCENE,
            MASK,
            SHAPES,
            FUNCTION,
            REFERENCE,
            READ_MASK,
            WRITE_MASK,
            COUNT_FUNCTION,
            COUNT_PASS,
            COUNT_FAIL,
            COUNT_DEPTH_FAIL,
            OCCLUDER,
            BACK_FACES,
            BACK_FUNCTION,
            BACK_READ_MASK,
            BACK_WRITE_MASK,
            BACK_PASS,
            BACK_FAIL,
            BACK_DEPTH_FAIL,
            POINTS,
            RULE,
            PLAY,
            LEFT_OUT,
            SCROLL,
            TILT,
            CORNERS,
            GHOSTS,
            PIECE,
            WIDTH,
            X_RAY,
            MISTAKE
        };
    }

    static Preset[] presets() {
        Preset cockpit = new Preset("cockpit");
        Preset overlap = new Preset("overlap").set(SCENE, Scene.OVERLAP);
        Preset polygon = new Preset("polygon").set(SCENE, Scene.POLYGON);
        Preset scroll = new Preset("scroll").set(SCENE, Scene.SCROLL);
        Preset outlines = new Preset("outlines").set(SCENE, Scene.OUTLINES);
        return new Preset[] {
            cockpit,
            overlap,
            overlap.as("parity")
                    .set(SHAPES, 17)
                    .set(FUNCTION, Compare.EQUAL)
                    .set(REFERENCE, 1)
                    .set(READ_MASK, 1),
            overlap.as("depth-fail").set(COUNT_DEPTH_FAIL, Op.DECR_WRAP),
            overlap.as("two-sided")
                    .set(BACK_FACES, true)
                    .set(BACK_FUNCTION, Compare.LESS)
                    .set(BACK_PASS, Op.INVERT),
            polygon,
            polygon.as("fan").set(POINTS, STAR).set(PLAY, true),
            scroll,
            outlines,
            cockpit.as("mistake-shared-depth").set(MISTAKE, Mistake.SHARED_DEPTH),
            overlap.as("mistake-backwards").set(REFERENCE, 4).set(MISTAKE, Mistake.BACKWARDS),
            polygon.as("mistake-plain-fan").set(POINTS, fromWingTip()).set(MISTAKE, Mistake.PLAIN_FAN),
            scroll.as("mistake-scissor").set(GHOSTS, false).set(TILT, 17f).set(MISTAKE, Mistake.SCISSOR),
            outlines.as("mistake-no-buffer").set(MISTAKE, Mistake.NO_BUFFER)
        };
    }

    /** Only an occluder makes the depth test fail, so choosing an operation for that brings it in. */
    static boolean hasOccluder(Params values) {
        return values.get(OCCLUDER)
                || values.get(COUNT_DEPTH_FAIL) != Op.KEEP
                || (hasBackFaces(values) && values.get(BACK_DEPTH_FAIL) != Op.KEEP);
    }

    static boolean hasBackFaces(Params values) {
        return values.get(SCENE) == Scene.OVERLAP && values.get(BACK_FACES);
    }

    private static Predicate<Params> backFacesUnless(Compare function) {
        return values -> hasBackFaces(values) && values.get(BACK_FUNCTION) != function;
    }

    /** The same butterfly, begun where its fan has to cross the gap between the wings. */
    private static String fromWingTip() {
        List<Vector2> corners = new ArrayList<>(PolygonCorners.parse(BUTTERFLY).corners());
        Collections.rotate(corners, -3);
        return new PolygonCorners(corners).format();
    }

    private static Predicate<Params> in(Scene scene) {
        return values -> values.get(SCENE) == scene;
    }
}
