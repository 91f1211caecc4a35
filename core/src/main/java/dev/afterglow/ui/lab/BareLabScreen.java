package dev.afterglow.ui.lab;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.afterglow.inspect.PassChoice;
import dev.afterglow.inspect.Snapshot;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.Host;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.MemoryLimits;
import dev.afterglow.lab.OfflineHost;
import dev.afterglow.lab.Sequence;
import dev.afterglow.lab.Setup;
import dev.afterglow.lab.WidgetFactory;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassState;
import dev.afterglow.render.Quality;
import dev.afterglow.render.QualityChoice;
import dev.afterglow.render.Surface;
import dev.afterglow.show.Link;
import dev.afterglow.ui.shell.AppScreen;
import dev.afterglow.ui.shell.Pointer;
import dev.afterglow.ui.shell.Reporter;
import dev.afterglow.ui.widgets.Theme;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a lab's frame, or one of its passes, without widgets and exactly as the {@code render} command draws it. A
 * paused frame is redrawn only when something changes.
 */
final class BareLabScreen implements AppScreen {
    private static final Pass SHOW = new Pass("show", PassState.FLAT.clearColor(Color.BLACK));

    private final Reporter reporter;
    private final Gpu gpu;
    private final MemoryLimits limits;
    private final Host host;
    private final Pointer pointer;
    private LabScreen screen;
    private Link link;
    private boolean prepared;
    private @Nullable Snapshot snapshot;
    private @Nullable PassChoice pass;
    private LabScreen.@Nullable State drawnFor;

    /** @param gpu a scope, which this takes over */
    BareLabScreen(Gpu gpu, PictureCodec pictures, MemoryLimits limits, Reporter reporter, Link link) {
        this.reporter = reporter;
        this.link = link;
        this.limits = limits;
        // A paused frame is the command's own on a phone too, whatever memory that takes.
        this.gpu = gpu.saveMemory(gpu.savesMemory() && !link.paused());
        pass = link.pass();
        host = new OfflineHost(gpu, pictures, reporter::inform, !link.paused()).speaking(reporter::language);
        screen = open(Objects.requireNonNull(link.setup()), link.time());
        pointer = new Pointer(() -> screen.orbit(), () -> screen.controls(), () -> {});
    }

    /** Follows another link to the same lab without reopening it, and returns whether that was possible. */
    boolean follow(Link other) {
        Setup setup = Objects.requireNonNull(other.setup());
        if (setup.lab() != screen.lab() || other.quality() != link.quality() || other.paused() != link.paused()) {
            return false;
        }
        // A file that was dropped here is no part of the other link.
        if (!setup.files().equals(screen.setup().files())) {
            return false;
        }
        link = other;
        pass = other.pass();
        drawnFor = null;
        prepared = false;
        screen.apply(setup);
        screen.seek(other.time());
        return true;
    }

    @Override
    public String place() {
        return Link.place(screen.lab(), screen.preset());
    }

    @Override
    public LabScreen lab() {
        return screen;
    }

    @Override
    public boolean open(FileKind kind, List<Path> files) {
        if (!screen.lab().takes(kind)) {
            return false;
        }
        screen.open(kind, files);
        drawnFor = null;
        prepared = false;
        return true;
    }

    @Override
    public boolean needsPreparing() {
        return !prepared;
    }

    @Override
    public Host.Slices preparation() {
        prepared = true;
        return Sequence.retrying(this::preparingLab, this::recoverFrom);
    }

    private Host.Slices preparingLab() {
        fit();
        Sequence work = new Sequence().thenAll(screen::preparation);
        return link.paused() ? work.thenAll(screen::catchingUp) : work;
    }

    @Override
    public boolean isSettled() {
        return screen.isSettled();
    }

    @Override
    public Pointer pointer() {
        return pointer;
    }

    @Override
    public Link link() {
        return Link.of(screen.setup(), screen.clock().time(), link.paused(), pass);
    }

    @Override
    public Actor layout(WidgetFactory widgets) {
        return widgets.layer();
    }

    @Override
    public boolean key(int keycode) {
        return false;
    }

    @Override
    public void render(float delta) {
        try {
            draw(delta);
        } catch (RuntimeException e) {
            if (!recoverFrom(e)) {
                throw e;
            }
            prepared = false;
            Theme.drawBackdrop(gpu);
        }
    }

    private void draw(float delta) {
        fit();
        screen.advance(delta);
        LabScreen.State now = screen.state();
        if (!now.equals(drawnFor)) {
            screen.invalidate();
            // An exact frame can take seconds, so a drag draws quick ones, and the exact one follows.
            boolean dragged = drawnFor != null && !drawnFor.pose().equals(now.pose());
            redraw(link.paused() && !dragged ? () -> screen.drawExact(link.time()) : screen::drawLive);
            drawnFor = now;
        } else if (screen.settle()) {
            redraw(screen::drawLive);
        }
        Snapshot taken = snapshot;
        if (pass == null || taken == null) {
            screen.picture().stretchTo(Surface.WINDOW);
        } else {
            gpu.passRunner()
                    .pass(
                            SHOW,
                            Surface.WINDOW,
                            () -> taken.drawFitted(Surface.WINDOW.width(), Surface.WINDOW.height()));
        }
    }

    @Override
    public void idle(float delta) {
        screen.advance(delta);
    }

    @Override
    public @Nullable Object pictureState() {
        return screen.stillState();
    }

    @Override
    public void dispose() {
        screen.dispose();
        gpu.dispose();
    }

    private void fit() {
        screen.fit(Surface.WINDOW.width(), Surface.WINDOW.height(), limits.scale());
    }

    private LabScreen open(Setup setup, double time) {
        Quality wanted = Objects.requireNonNullElse(link.quality(), QualityChoice.AUTO)
                .tierOr(link.paused() ? Quality.HIGH : Quality.LOW);
        LabScreen opened = limits.open(wanted, tier -> setup.open(gpu, tier, host), reporter::inform);
        opened.seek(time);
        opened.clock().setPaused(link.paused());
        return opened;
    }

    /** Opens the lab anew at a lower quality if a failure was a lack of memory, and returns whether it did. */
    private boolean recoverFrom(Throwable failure) {
        if (!limits.lowerAfter(failure, screen.quality(), reporter::inform)) {
            return false;
        }
        screen.dispose();
        screen = open(screen.setup(), screen.clock().time());
        drawnFor = null;
        return true;
    }

    private void redraw(Runnable drawing) {
        PassChoice wanted = pass;
        if (wanted != null
                && !reporter.attempt(() -> {
                    snapshot = snapshot != null ? snapshot : new Snapshot(gpu);
                    wanted.capture(gpu, screen, drawing, snapshot);
                })) {
            pass = null;
        }
        if (pass == null) {
            drawing.run();
        }
    }
}
