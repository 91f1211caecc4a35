package dev.afterglow.labs.figures;

import dev.afterglow.io.Internal;
import dev.afterglow.io.Language;
import dev.afterglow.io.Memo;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabContext;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.param.Param;
import dev.afterglow.render.Blend;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Pose;
import dev.afterglow.render.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lectures' live figures. They are drawn straight in sRGB, with their labels in the picture. */
@Internal
public final class FiguresScreen extends LabScreen {
    public static final Lab LAB = new Lab("figures", FiguresScreen::new)
            .invalidatesBuffers()
            .diagram()
            // There is no camera, so these limits keep a stray drag from putting one into the link.
            .camera(new Pose(0, 0, 0, 0, 0, 1, 40), new OrbitCamera.Limits(0, 0, 0, 0, 1, 1))
            .params(allParams())
            .subject(Topic.FIGURE)
            .presets(
                    Topic.STENCIL_COUNT.preset(),
                    Topic.SHADOW_TEXELS.preset(),
                    Topic.KERNEL.preset(),
                    Topic.BLEND.preset(),
                    Topic.PYRAMID.preset(),
                    Topic.TONE_CURVES.preset(),
                    Topic.MARCHING_SQUARES.preset(),
                    Topic.FRESNEL.preset(),
                    CountFigure.EYE_IN_SHADOW,
                    TexelFigure.ACNE,
                    TexelFigure.PETER_PANNING,
                    BlendFigure.MULTIPLIED_TWICE)
            .bundles("glow-effect");

    private static final Pass SHAPES =
            new Pass("shapes", PassState.FLAT.blend(Blend.ALPHA).clearColor(Ink.PAGE));
    private static final Pass LABELS = new Pass("labels", PassState.FLAT.blend(Blend.ALPHA));

    private final Lettering lettering = new Lettering(gpu, host.pictures());
    private final Drawing back = new Drawing(gpu, lettering);
    private final Drawing front = new Drawing(gpu, lettering);
    private final SheetLabels labels = new SheetLabels(front, lettering);
    private final Grips grips = new Grips(this, front, labels);
    private final Memo<Topic, Figure> figures = new Memo<>(this::newFigure);

    private final LabControls controls = new LabControls() {
        @Override
        public boolean press(float x, float y) {
            layOut();
            return grips.press(SheetFit.of(picture()).place(x, y));
        }

        @Override
        public void drag(float x, float y) {
            grips.drag(SheetFit.of(picture()).place(x, y));
        }
    };

    private int laidOutVersion;
    private @Nullable Language laidOutLanguage;

    FiguresScreen(LabContext context) {
        super(context);
    }

    @Override
    public LabControls controls() {
        return controls;
    }

    @Override
    protected void draw(Target out, double time) {
        layOut();
        SheetFit fit = SheetFit.of(out);
        runner.pass(SHAPES, out, fit, back::draw);
        figure().draw(params, out);
        runner.pass(LABELS, out, fit, front::draw);
    }

    @Override
    protected boolean isAnimated() {
        return false;
    }

    @Override
    protected void warmUp(Target out, double time) {
        draw(out, time);
    }

    /** Lays the figure out, unless that has been done for these values and this language. */
    void layOut() {
        if (laidOutVersion == params.version() && laidOutLanguage == language()) {
            return;
        }
        back.clear();
        front.clear();
        labels.clear();
        grips.clear();
        figure().layOut(new Board(params, LAB.texts(language()), back, front, labels, grips));
        grips.addRings();
        laidOutVersion = params.version();
        laidOutLanguage = language();
    }

    SheetLabels labels() {
        return labels;
    }

    Grips grips() {
        return grips;
    }

    Figure figure() {
        return figures.get(params.get(Topic.FIGURE));
    }

    private Figure newFigure(Topic topic) {
        return switch (topic) {
            case STENCIL_COUNT -> new CountFigure();
            case SHADOW_TEXELS -> new TexelFigure();
            case KERNEL -> new KernelFigure();
            case BLEND -> new BlendFigure(gpu);
            case PYRAMID -> new PyramidFigure(gpu);
            case TONE_CURVES -> new ToneFigure();
            case MARCHING_SQUARES -> new SquaresFigure();
            case FRESNEL -> new FresnelFigure();
        };
    }

    /** Each figure's parameters are shown only while it is chosen, so the arrow keys go to the figure on show. */
    private static Param<?, ?>[] allParams() {
        List<Param<?, ?>> all = new ArrayList<>(List.of(Topic.FIGURE));
        for (Topic topic : Topic.values()) {
            for (Param<?, ?> param : paramsOf(topic)) {
                param.shownWhen(topic::isChosen);
                all.add(param);
            }
        }
        return all.toArray(new Param<?, ?>[0]);
    }

    private static List<Param<?, ?>> paramsOf(Topic topic) {
        return switch (topic) {
            case STENCIL_COUNT -> CountFigure.PARAMS;
            case SHADOW_TEXELS -> TexelFigure.PARAMS;
            case KERNEL -> KernelFigure.PARAMS;
            case BLEND -> BlendFigure.PARAMS;
            case PYRAMID -> PyramidFigure.PARAMS;
            case TONE_CURVES -> ToneFigure.PARAMS;
            case MARCHING_SQUARES -> SquaresFigure.PARAMS;
            case FRESNEL -> FresnelFigure.PARAMS;
        };
    }
}
