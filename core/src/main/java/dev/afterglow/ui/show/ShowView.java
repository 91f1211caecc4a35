package dev.afterglow.ui.show;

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
import dev.afterglow.io.Internal;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Pose;
import dev.afterglow.render.Surface;
import dev.afterglow.show.Cue;
import dev.afterglow.show.Director;
import dev.afterglow.ui.AppContext;
import dev.afterglow.ui.InspectableView;
import dev.afterglow.ui.Pointer;
import dev.afterglow.ui.widgets.WidgetFactory;
import org.jspecify.annotations.Nullable;

/** Demo mode: no cursor, no panels, and the clicker's keys. */
@Internal
public final class ShowView extends InspectableView {
    private static final Pass BLACK = new Pass("black", PassState.FLAT.clearColor(Color.BLACK));
    private static final float GIVE_BACK_SECONDS = 1.2f;

    /** A stall costs the step no more than this of its time. */
    private static final float LONGEST_STEP_SECONDS = 0.5f;

    private final RunningShow running;
    private final Director director;
    private final Runnable onLeave;
    private final Pointer pointer;
    private final OrbitCamera idle =
            new OrbitCamera(new Pose(0, 0, 0, 0, 0, 1, 40), new OrbitCamera.Limits(0, 0, 0, 0, 1, 1));
    private @Nullable Pose givenBackFrom;
    private float givingBack;
    private boolean cameraTaken;

    ShowView(AppContext app, RunningShow running, Runnable onLeave) {
        super(app);
        this.running = running;
        this.onLeave = onLeave;
        director = running.director();
        director.resume();
        pointer = new Pointer(this::orbit, () -> LabControls.NONE, () -> cameraTaken = true);
        app.desktop().keepAwake(true);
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
        return running.current();
    }

    @Override
    public String title() {
        return director.cue().step().setup().lab().texts(app.language()).get("title");
    }

    @Override
    protected Pointer ownPointer() {
        return pointer;
    }

    @Override
    public void resized() {
        running.resized();
    }

    @Override
    protected Actor ownLayout(WidgetFactory widgets) {
        if (running.readiness() < 1) {
            return preparing(widgets);
        }
        Captions captions = new Captions(widgets);
        Label held = widgets.label(widgets.text("show.held"), "muted");
        Table corner = widgets.table().top().right().pad(16);
        corner.add(held);
        Stack stack = new Stack(captions, corner);
        stack.setFillParent(true);
        return WidgetFactory.everyFrame(stack, () -> {
            LabScreen lab = lab();
            captions.setVisible(lab != null && !director.isBlank());
            held.setVisible(director.isHeld() && !director.isBlank());
            if (lab != null) {
                captions.show(director.cue(), lab, running.player());
            }
        });
    }

    @Override
    protected void ownDraw(float delta) {
        app.gpu().frame().pass(BLACK, Surface.WINDOW, () -> {});
        if (running.readiness() < 1) {
            running.prepareNext();
            if (running.readiness() == 1) {
                app.relayout();
            }
            return;
        }
        if (lab() != null) {
            director.advance(Math.min(delta, LONGEST_STEP_SECONDS));
        }
        if (running.enter()) {
            cameraTaken = false;
            givenBackFrom = null;
        }
        if (director.isFinished()) {
            app.showEnded(director.failures(), running.show().steps().size());
        } else if (!director.isBlank()) {
            running.draw(pose(delta), delta);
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
    protected boolean ownKey(int keycode) {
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
        running.leave();
        app.desktop().keepAwake(false);
        showCursor(true);
        onLeave.run();
    }

    @Override
    protected void inspectorToggled() {
        LabScreen lab = lab();
        if (!isInspecting() && lab != null) {
            giveCameraBack();
            lab.seek(director.cue().labTime());
        }
        showCursor(isInspecting());
    }

    private Actor preparing(WidgetFactory widgets) {
        ProgressBar bar = new ProgressBar(0, 1, 0.001f, false, widgets.skin());
        Label title = widgets.paragraph(running.show().title().in(widgets.language()), "title");
        title.setAlignment(Align.center);
        Table page = widgets.layer();
        page.add(title).width(800).row();
        page.add(WidgetFactory.everyFrame(bar, () -> bar.setValue(running.readiness())))
                .width(240)
                .pad(24)
                .row();
        page.add(widgets.label(widgets.text("show.preparing"), "muted"));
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
