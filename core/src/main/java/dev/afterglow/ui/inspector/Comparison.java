package dev.afterglow.ui.inspector;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.lab.OfflineHost;
import dev.afterglow.lab.Preset;
import dev.afterglow.lab.Setup;
import dev.afterglow.render.Gpu;
import dev.afterglow.ui.AppContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two presets of a lab at the same time and from the same camera, on either side of a divider. */
final class Comparison implements Disposable {
    private final Gpu gpu;
    private final LabScreen lab;
    private final LabScreen[] sides = new LabScreen[2];
    private @Nullable List<Object> drawn;

    /** The share of the width that the left side has. */
    float divider = 0.5f;

    /** Starts with the lab's preset against its first mistake; a mistake is put against the default. */
    Comparison(AppContext app, Gpu gpu, LabScreen lab) {
        this.gpu = gpu;
        this.lab = lab;
        List<Preset> presets = lab.lab().presets();
        Setup now = lab.setup();
        for (int side = 0; side < 2; side++) {
            sides[side] = now.open(gpu, lab.quality(), new OfflineHost(gpu, app.host.pictures(), notice -> {}, true));
        }
        if (lab.preset().isMistake()) {
            sides[0].apply(Setup.of(lab.lab()));
        } else {
            choose(1, presets.stream().filter(Preset::isMistake).findFirst().orElse(presets.get(0)));
        }
    }

    Preset preset(int side) {
        return sides[side].preset();
    }

    /** The camera goes where the preset has it: many a mistake shows only from there. */
    void choose(int side, Preset preset) {
        sides[side].apply(Setup.of(lab.lab(), preset));
        lab.orbit().set(lab.lab().pose(preset));
        invalidate();
    }

    void invalidate() {
        drawn = null;
    }

    void draw(int width, int height) {
        List<Object> now = List.of(lab.clock().time(), lab.orbit().pose(), width, height);
        if (now.equals(drawn)) {
            return;
        }
        drawn = now;
        for (LabScreen side : sides) {
            side.resize(width, height);
            side.orbit().set(lab.orbit().pose());
            side.clock().seek(lab.clock().time());
            side.invalidate();
            side.drawLive();
        }
    }

    Texture picture(int side) {
        return sides[side].picture().texture();
    }

    @Override
    public void dispose() {
        gpu.dispose();
    }
}
