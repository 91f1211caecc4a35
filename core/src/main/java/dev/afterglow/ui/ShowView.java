package dev.afterglow.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.Screen;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Cursor;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ProgressBar;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Pose;
import dev.afterglow.render.Surface;
import dev.afterglow.show.Cue;
import dev.afterglow.show.Director;
import org.jspecify.annotations.Nullable;

/** Demo mode: no cursor, no panels, and the clicker's keys. */
final class ShowView extends InspectableView {
    private static final Pass BLACK = new Pass("black", PassState.FLAT.clearColor(Color.BLACK));
    private static final float GIVE_BACK_SECONDS = 1.2f;

    /** A stall costs the step no more than this of its time. */
    private static final float LONGEST_STEP_SECONDS = 0.5f;

    private final Performance performance;
    private final Director director;
    private final Runnable onLeave;
    private final Pointer pointer;
    private final OrbitCamera idle =
            new OrbitCamera(new Pose(0, 0, 0, 0, 0, 1, 40), new OrbitCamera.Limits(0, 0, 0, 0, 1, 1));
    private @Nullable Pose givenBackFrom;
    private float givingBack;
    private boolean cameraTaken;

    ShowView(Shell shell, Performance performance, Runnable onLeave) {
        super(shell);
        this.performance = performance;
        this.onLeave = onLeave;
        director = performance.director();
        director.resume();
        pointer = new Pointer(this::orbit, () -> LabControls.NONE, () -> cameraTaken = true);
        shell.desktop().keepAwake(true);
        showCursor(false);
    }

    @Override
    public Screen screen() {
        return new ScreenAdapter() {
            @Override
            public void render(float delta) {
                draw(delta);
            }
        };
    }

    @Override
    public @Nullable LabScreen lab() {
        return performance.onStage();
    }

    @Override
    public String title() {
        return director.cue().step().setup().lab().texts(shell.language()).get("title");
    }

    @Override
    Pointer ownPointer() {
        return pointer;
    }

    @Override
    public void resized() {
        performance.resized();
    }

    @Override
    Actor ownLayout(Kit kit) {
        if (performance.readiness() < 1) {
            return preparing(kit);
        }
        Captions captions = new Captions(kit);
        Label held = kit.label(kit.text("show.held"), "muted");
        Table corner = kit.table().top().right().pad(16);
        corner.add(held);
        Stack stack = new Stack(captions, corner);
        stack.setFillParent(true);
        return Kit.everyFrame(stack, () -> {
            LabScreen lab = lab();
            captions.setVisible(lab != null && !director.isBlank());
            held.setVisible(director.isHeld() && !director.isBlank());
            if (lab != null) {
                captions.show(director.cue(), lab, performance.player());
            }
        });
    }

    @Override
    void ownDraw(float delta) {
        shell.gpu().frame().pass(BLACK, Surface.WINDOW, () -> {});
        if (performance.readiness() < 1) {
            performance.prepareNext();
            if (performance.readiness() == 1) {
                shell.relayout();
            }
            return;
        }
        if (lab() != null) {
            director.advance(Math.min(delta, LONGEST_STEP_SECONDS));
        }
        if (performance.enter()) {
            cameraTaken = false;
            givenBackFrom = null;
        }
        if (director.isFinished()) {
            shell.showEnded(director.failures(), performance.show().steps().size());
        } else if (!director.isBlank()) {
            performance.draw(pose(delta), delta);
        }
    }

    @Override
    public boolean key(int keycode) {
        if (isInspecting() && keycode == Input.Keys.B) {
            toggleInspector();
        }
        // In the inspector, the clicker steps through the passes.
        return super.key(
                switch (keycode) {
                    case Input.Keys.PAGE_DOWN -> Input.Keys.RIGHT;
                    case Input.Keys.PAGE_UP -> Input.Keys.LEFT;
                    default -> keycode;
                });
    }

    @Override
    boolean ownKey(int keycode) {
        switch (keycode) {
            case Input.Keys.RIGHT -> director.next();
            case Input.Keys.LEFT -> director.previous();
            case Input.Keys.B, Input.Keys.PERIOD -> director.toggleBlank();
            case Input.Keys.SPACE -> director.toggleHold();
            case Input.Keys.R -> giveCameraBack();
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public void dispose() {
        super.dispose();
        performance.leave();
        shell.desktop().keepAwake(false);
        showCursor(true);
        onLeave.run();
    }

    @Override
    void inspectorToggled() {
        LabScreen lab = lab();
        if (!isInspecting() && lab != null) {
            giveCameraBack();
            lab.seek(director.cue().labTime());
        }
        showCursor(isInspecting());
    }

    private Actor preparing(Kit kit) {
        ProgressBar bar = new ProgressBar(0, 1, 0.001f, false, kit.skin());
        Label title = kit.paragraph(performance.show().title().in(kit.language()), "title");
        title.setAlignment(Align.center);
        Table page = kit.layer();
        page.add(title).width(800).row();
        page.add(Kit.everyFrame(bar, () -> bar.setValue(performance.readiness())))
                .width(240)
                .pad(24)
                .row();
        page.add(kit.label(kit.text("show.preparing"), "muted"));
        return page;
    }

    /** The presenter's while taken; then it eases back onto the step's path. */
    private Pose pose(float delta) {
        if (cameraTaken) {
            orbit().glide(delta);
            return orbit().pose();
        }
        Cue cue = director.cue();
        Pose directed = cue.step().pose(cue.progress());
        givingBack = Math.min(1, givingBack + delta / GIVE_BACK_SECONDS);
        return givenBackFrom == null ? directed : givenBackFrom.lerp(directed, Interpolation.smooth.apply(givingBack));
    }

    private void giveCameraBack() {
        cameraTaken = false;
        givenBackFrom = orbit().pose();
        givingBack = 0;
    }

    private OrbitCamera orbit() {
        LabScreen lab = lab();
        return lab != null ? lab.orbit() : idle;
    }

    private static void showCursor(boolean shown) {
        Gdx.graphics.setSystemCursor(shown ? Cursor.SystemCursor.Arrow : Cursor.SystemCursor.None);
    }
}
