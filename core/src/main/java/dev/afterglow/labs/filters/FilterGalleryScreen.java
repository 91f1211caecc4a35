package dev.afterglow.labs.filters;

import static dev.afterglow.labs.filters.GalleryParams.DIVIDER;
import static dev.afterglow.labs.filters.GalleryParams.ENABLED;
import static dev.afterglow.labs.filters.GalleryParams.SOURCE;

import dev.afterglow.effects.filter.Chain;
import dev.afterglow.effects.filter.FilterParams;
import dev.afterglow.io.Picture;
import dev.afterglow.io.Progress;
import dev.afterglow.lab.FileKind;
import dev.afterglow.lab.Lab;
import dev.afterglow.lab.LabContext;
import dev.afterglow.lab.LabControls;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.labs.filters.GalleryParams.Source;
import dev.afterglow.render.OrbitCamera;
import dev.afterglow.render.Target;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picture filters as shaders: a source, a chain of filters, and the two side by side. */
public final class FilterGalleryScreen extends LabScreen {
    public static final Lab LAB = new Lab("filters", FilterGalleryScreen::new)
            .params(GalleryParams.all())
            .camera(GalleryParams.HARBOUR, new OrbitCamera.Limits(-180, 180, -4, 60, 14, 48))
            .accepts(FileKind.PICTURE)
            .bundles("filter", "blur")
            .subject(FilterParams.FILTER, FilterParams.CHAIN, GalleryParams.MISTAKE)
            .presets(GalleryParams.presets());

    private final Budget budget = Budget.of(gpu, host);
    private final StillView still = new StillView(gpu, budget);
    private final Divider divider = new Divider(gpu);
    private final Thumbnails thumbnails = new Thumbnails(gpu);
    private final GalleryControls controls = new GalleryControls(this, thumbnails);
    private @Nullable SceneView scene;
    private @Nullable Photo opened;
    private Chain chain = Chain.EMPTY;
    private int chainVersion = -1;
    private volatile boolean drawn;

    FilterGalleryScreen(LabContext context) {
        super(context);
        orbit.clip(2, 2000);
    }

    @Override
    protected void draw(Target out, double time) {
        boolean enabled = params.get(ENABLED);
        Photo photo = photo();
        BeforeAndAfter pair = photo == null
                ? scene().draw(out, time, orbit, params, enabled ? chain() : Chain.EMPTY)
                : still.draw(out, photo, params, enabled ? chain() : Chain.EMPTY);
        divider.draw(out, pair, enabled ? params.get(DIVIDER) : 1);
        controls.shown(pair.framing());
        thumbnails.update(photo, pair, params);
        drawn = true;
    }

    @Override
    public void invalidate() {
        still.invalidate();
    }

    @Override
    protected Runnable load(FileKind kind, List<Path> paths, Progress progress) {
        // A window that reopens the lab at another quality loads its picture again, and must stay on its source.
        boolean wanted = drawn || !host.isLive();
        Path file = paths.get(0);
        Picture picture = host.pictures().read(file);
        progress.report(0.8f);
        Photo photo = Photo.of(picture, String.valueOf(file.getFileName()));
        return () -> {
            opened = photo;
            if (wanted) {
                params.set(SOURCE, Source.PICTURE);
            }
            if (wanted && drawn) {
                params.set(GalleryParams.ZOOM, 1f);
            }
        };
    }

    @Override
    public LabControls controls() {
        return controls;
    }

    /** What the parameters ask for now. */
    Chain chain() {
        if (chainVersion != params.version()) {
            chainVersion = params.version();
            chain = Chain.of(params);
        }
        return chain;
    }

    /** Null for the 3D scene. */
    @Nullable
    Photo photo() {
        return switch (params.get(SOURCE)) {
            case PICTURE -> opened != null ? opened : BuiltIn.still(host.pictures());
            case STILL -> BuiltIn.still(host.pictures());
            case CUTOUT -> BuiltIn.cutout(host.pictures());
            case SCENE -> null;
        };
    }

    /** Saves the whole source through the chain, as it is set now, at full size and without any mistake. */
    void save() {
        Photo photo = photo();
        Chain steps = params.get(ENABLED) ? chain() : Chain.EMPTY;
        Saver saver = new Saver(host, budget);
        if (photo != null) {
            saver.save(photo.name(), photo.full(), steps);
        } else {
            // Outlines and tone mapping need the scene's own textures, so the frame is filtered before the user is
            // asked.
            saver.save("lighthouse", scene().capture(picture(), clock().time(), orbit, params, steps), Chain.EMPTY);
        }
    }

    /** Built when it is first shown: most visits never need it. */
    private SceneView scene() {
        if (scene == null) {
            scene = new SceneView(gpu, quality, budget);
        }
        return scene;
    }
}
