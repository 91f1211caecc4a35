package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.render.GlState;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.Target;
import java.util.List;

/**
 * Grades a picture's colours by a {@link LookupTable}, as an effect of a {@link dev.afterglow.effects.PostProcessor}.
 *
 * <pre>{@code
 * post.add(gpu -> new ColorGrade(gpu, LookupTable.read(Gdx.files.internal("night.cube"))));
 * }</pre>
 *
 * <p>The table is applied to the values as they are stored, and an input beyond its domain counts as the nearer end. Most
 * tables are made for finished pictures, so put this after {@code Film}. It shares a pass with neighbouring per-pixel
 * filters.
 */
public final class ColorGrade extends MergingEffect<ColorGrade> {
    private static final Pass LOOKUP = new Pass("lookup");
    private static final String SHADER = "lookup";

    /** The length of the texture's rows, as in {@code filter/lookup.frag}. OpenGL ES 3.0 allows at least this many. */
    private static final int ROW = 2048;

    private LookupTable table;
    private Texture texture;

    /**
     * Makes the effect, and uploads the table.
     *
     * @param owner the owner of the GL objects that this makes; disposing it frees them
     * @param table the colours to look up
     */
    public ColorGrade(Gpu owner, LookupTable table) {
        super(owner);
        this.table = table;
        texture = upload(gpu, table);
        replaceOperations(List.of(new Lookup()));
    }

    /**
     * Replaces the table. This uploads a texture and compiles nothing. To fade from one table to another, use two effects
     * and change their amounts.
     *
     * @param other the new table
     * @return this object, for chaining
     */
    public ColorGrade table(LookupTable other) {
        if (other != table) {
            Texture fresh = upload(gpu, other);
            gpu.release(texture);
            texture = fresh;
            table = other;
        }
        return this;
    }

    /** {@return the table that is in use} */
    public LookupTable table() {
        return table;
    }

    private static Texture upload(Gpu gpu, LookupTable table) {
        float[] rgb = table.entries();
        int count = rgb.length / 3;
        int width = Math.min(count, ROW);
        int height = (count + ROW - 1) / ROW;
        float[] rgba = new float[4 * width * height];
        for (int i = 0; i < count; i++) {
            System.arraycopy(rgb, 3 * i, rgba, 4 * i, 3);
        }
        // The upload binds the new texture, and the game may be in the middle of a frame.
        GlState game = new GlState().save();
        try {
            game.standAside();
            return gpu.texture(rgba, width, height);
        } finally {
            game.restore();
        }
    }

    private final class Lookup implements Operation {
        @Override
        public String pixelShader() {
            return SHADER;
        }

        @Override
        public Pass pass() {
            return LOOKUP;
        }

        @Override
        public void setUniforms(ShaderUniforms uniforms, FilterInput input) {
            uniforms.texture("u_table", texture)
                    .setInt("u_curveSize", table.curves().size())
                    .set("u_curveFrom", table.curves().from())
                    .set("u_curveTo", table.curves().to())
                    .setInt("u_cubeSize", table.cube().size())
                    .set("u_cubeFrom", table.cube().from())
                    .set("u_cubeTo", table.cube().to());
        }

        @Override
        public void prepare(FilterRenderer renderer, boolean merged) {
            if (!merged) {
                renderer.preparePixels(SHADER);
            }
        }

        @Override
        public void drawAlone(FilterRenderer renderer, FilterInput input, Target out, boolean layer) {
            renderer.drawPixels(this, SHADER, input, out);
        }
    }
}
