package dev.afterglow.ui;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.SelectBox;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextButton;
import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.inspect.Attachment;
import dev.afterglow.inspect.Inspection;
import dev.afterglow.io.Texts;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.Preset;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Surface;
import dev.afterglow.render.Target;
import dev.afterglow.render.TargetSpec;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Key I: stops the frame and shows how it was made. It exists only while it is open. */
final class Inspector implements Disposable {
    private static final Pass CLEAR = new Pass("inspector", PassState.FLAT.clearColor(Theme.BACKDROP));
    private static final double FRAME_SECONDS = 1 / 60.0;
    private static final float SCRUB_SECONDS = 30;

    private final Shell shell;
    private final Gpu gpu;
    private final LabScreen lab;
    private final Runnable close;
    private final Inspection inspection;
    private final Pointer pointer;
    private final Target painted;
    private final boolean wasPaused;
    private @Nullable Comparison comparison;
    private @Nullable PassView view;
    private @Nullable Filmstrip strip;
    private boolean showsSource;
    private float exposure;

    /** @param gpu a scope that it takes over */
    Inspector(Shell shell, Gpu gpu, LabScreen lab, Runnable close) {
        this.shell = shell;
        this.lab = lab;
        this.close = close;
        this.gpu = gpu;
        inspection = new Inspection(gpu, lab);
        painted = gpu.target(TargetSpec.of("inspected", ColorFormat.RGBA8));
        pointer = new Pointer(lab::orbit, () -> LabControls.NONE, () -> {});
        wasPaused = lab.clock().isPaused();
        // At full size, whatever the render scale was: a stopped frame has no rate to hold.
        lab.resize(Surface.WINDOW.width(), Surface.WINDOW.height());
        inspection.update(pass -> false);
        lab.clock().setPaused(true);
    }

    Pointer pointer() {
        return pointer;
    }

    void contentChanged() {
        inspection.invalidate();
        if (comparison != null) {
            comparison.invalidate();
        }
        shell.relayout();
    }

    void draw(float delta) {
        lab.resize(Surface.WINDOW.width(), Surface.WINDOW.height());
        lab.orbit().glide(delta);
        lab.clock().advance(delta);
        Filmstrip film = strip;
        if (comparison == null) {
            inspection.update(pass -> film != null && film.shows(pass));
        }
        if (view != null) {
            view.paint(exposure);
        }
        gpu.frame().pass(CLEAR, Surface.WINDOW, () -> {});
    }

    boolean key(int keycode) {
        switch (keycode) {
            case Input.Keys.ESCAPE -> close.run();
            case Input.Keys.LEFT -> inspection.choose(inspection.index() - 1);
            case Input.Keys.RIGHT -> inspection.choose(inspection.index() + 1);
            case Input.Keys.HOME -> inspection.choose(0);
            case Input.Keys.END -> inspection.choose(Integer.MAX_VALUE);
            case Input.Keys.UP -> stepBuffer(-1);
            case Input.Keys.DOWN -> stepBuffer(1);
            case Input.Keys.COMMA -> stepFrame(-1);
            case Input.Keys.PERIOD -> stepFrame(1);
            case Input.Keys.SPACE -> togglePlay();
            case Input.Keys.S -> toggleSource();
            case Input.Keys.C -> toggleComparison();
            default -> {
                return false;
            }
        }
        return true;
    }

    Actor layout(Kit kit) {
        Texts texts = lab.lab().texts(kit.language());
        view = new PassView(kit, shell.canvas().scale(), inspection, painted, comparison, lab.picture());
        Table page = kit.layer().pad(12);
        page.add(topBar(kit, texts)).growX().colspan(2).row();
        page.add(showsSource ? new SourceView(kit, inspection) : view)
                .grow()
                .minSize(0)
                .prefSize(0)
                .pad(8, 0, 8, 0);
        if (comparison == null) {
            page.add(new PassDetails(kit, texts, inspection))
                    .width(296)
                    .growY()
                    .minHeight(0)
                    .prefHeight(0)
                    .pad(8, 8, 8, 0)
                    .row();
            strip = new Filmstrip(kit, texts, inspection);
            page.add(strip).growX().minWidth(0).prefWidth(0).height(120).colspan(2);
        }
        page.row();
        page.add(timeBar(kit)).growX().colspan(2).padTop(8);
        return page;
    }

    @Override
    public void dispose() {
        shell.canvas().stage().clear();
        lab.clock().setPaused(wasPaused);
        gpu.dispose();
    }

    private Actor topBar(Kit kit, Texts texts) {
        Table bar = kit.table();
        bar.defaults().spaceRight(8);
        bar.add(kit.line(kit.text("inspector.title", texts.get("title")), "heading"))
                .growX()
                .minWidth(0)
                .prefWidth(0);
        Comparison sides = comparison;
        if (sides != null) {
            List<Preset> presets = lab.lab().presets();
            for (int side : List.of(0, 1)) {
                SelectBox<String> box = kit.select(
                        presets.stream()
                                .map(preset -> texts.get("preset." + preset.id()))
                                .toList(),
                        index -> sides.choose(side, presets.get(index)));
                box.setSelectedIndex(presets.indexOf(sides.preset(side)));
                bar.add(box).size(208, 32);
            }
        } else {
            Label stops = kit.label("", "mono");
            Slider slider = kit.slider(-8, 8, 0.25f, value -> exposure = value);
            slider.setValue(exposure);
            bar.add(kit.label(kit.text("inspector.exposure"), "muted"));
            bar.add(slider).width(112);
            bar.add(Kit.everyFrame(stops, () -> stops.setText(String.format(Locale.ROOT, "%+.2f", exposure))))
                    .width(48);
            bar.add(kit.button(kit.text("inspector.source"), showsSource ? "primary" : "default", this::toggleSource));
        }
        bar.add(kit.button(
                kit.text("inspector.compare"), sides != null ? "primary" : "default", this::toggleComparison));
        bar.add(kit.button(kit.text("inspector.close"), "default", close));
        return bar;
    }

    /** The scrubber spans the half minute in which the clock stands. */
    private Actor timeBar(Kit kit) {
        double[] origin = {0};
        Slider scrubber = kit.slider(0, SCRUB_SECONDS, (float) FRAME_SECONDS, value -> {
            lab.clock().setPaused(true);
            lab.seek(origin[0] + value);
        });
        scrubber.addListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                return true;
            }

            @Override
            public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
                seekExactly(lab.clock().time());
            }
        });
        TextButton play = kit.button("", "default", this::togglePlay);
        Label time = kit.label("", "mono");
        Table bar = kit.table();
        bar.defaults().spaceRight(8);
        bar.add(kit.button("‹", "default", () -> stepFrame(-1))).width(32);
        bar.add(play).width(88);
        bar.add(kit.button("›", "default", () -> stepFrame(1))).width(32);
        bar.add(scrubber).growX().pad(0, 8, 0, 8);
        bar.add(time).minWidth(72);
        return Kit.everyFrame(bar, () -> {
            double now = lab.clock().time();
            if (!scrubber.isDragging()) {
                origin[0] = SCRUB_SECONDS * Math.floor(now / SCRUB_SECONDS);
                scrubber.setValue((float) (now - origin[0]));
            }
            play.setText(kit.text(lab.clock().isPaused() ? "inspector.play" : "inspector.pause"));
            time.setText(kit.text("inspector.time", String.format(Locale.ROOT, "%.3f", now)));
        });
    }

    private void stepBuffer(int by) {
        List<Attachment> buffers = Attachment.of(inspection.pass().target());
        inspection.choose(
                buffers.get(Math.floorMod(buffers.indexOf(inspection.snapshot().attachment()) + by, buffers.size())));
    }

    private void stepFrame(int by) {
        lab.clock().setPaused(true);
        double time = Math.max(0, lab.clock().time() + by * FRAME_SECONDS);
        if (by > 0) {
            lab.clock().seek(time);
        } else {
            seekExactly(time);
        }
    }

    /** Rebuilds all of a lab's history, which a drag of the scrubber leaves short. */
    private void seekExactly(double time) {
        shell.attempt(() -> lab.drawExact(time));
        inspection.invalidate();
    }

    private void togglePlay() {
        lab.clock().setPaused(!lab.clock().isPaused());
    }

    private void toggleSource() {
        showsSource = !showsSource && comparison == null;
        shell.relayout();
    }

    private void toggleComparison() {
        showsSource = false;
        view = null;
        if (comparison == null) {
            shell.attempt(() -> comparison = gpu.inScope(scope -> new Comparison(shell, scope, lab)));
        } else {
            comparison.dispose();
            comparison = null;
        }
        shell.relayout();
    }
}
