package dev.afterglow.ui.widgets;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.PixmapPacker;
import com.badlogic.gdx.graphics.g2d.freetype.FreeTypeFontGenerator;
import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.io.Assets;
import java.util.EnumMap;
import java.util.Map;

/** Inter and JetBrains Mono. Their generators outlive every font, because glyphs are drawn when first needed. */
final class Typefaces implements Disposable {
    enum Face {
        TEXT("inter/Inter-Regular.otf"),
        STRONG("inter/Inter-SemiBold.otf"),
        CODE("jetbrains_mono/JetBrainsMono-Regular.ttf");

        private final String path;

        Face(String path) {
            this.path = path;
        }
    }

    private final Map<Face, FreeTypeFontGenerator> generators = new EnumMap<>(Face.class);

    /** A font of this size in UI units, rasterised at the real pixel size, into pages that the caller owns. */
    BitmapFont font(Face face, float size, float scale, PixmapPacker pages) {
        FreeTypeFontGenerator.FreeTypeFontParameter parameter = new FreeTypeFontGenerator.FreeTypeFontParameter();
        parameter.size = Math.max(4, Math.round(size * scale));
        parameter.incremental = true;
        parameter.characters = "\0 xM";
        parameter.packer = pages;
        parameter.hinting = FreeTypeFontGenerator.Hinting.Slight;
        parameter.gamma = 1.35f;
        BitmapFont font = generators
                .computeIfAbsent(
                        face, key -> new FreeTypeFontGenerator(Assets.packed("com/formdev/flatlaf/fonts/" + key.path)))
                .generateFont(parameter);
        font.getData().setScale(1 / scale);
        font.setUseIntegerPositions(false);
        return font;
    }

    @Override
    public void dispose() {
        generators.values().forEach(FreeTypeFontGenerator::dispose);
    }
}
