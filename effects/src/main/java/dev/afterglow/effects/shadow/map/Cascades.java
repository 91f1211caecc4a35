package dev.afterglow.effects.shadow.map;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.render.Shader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Parallel-split shadow maps for the sun: the view is cut into slices by distance, and each gets a tile of one map,
 * so that near shadows have small texels. {@code shadow/map/cascades.glsl} reads them. This class has no GL state.
 */
public final class Cascades {
    public static final int MOST = 4;

    /** Logarithmic splits keep a texel the same size on screen but crowd at the eye; this share is mixed with even ones. */
    private static final float LOGARITHMIC_SHARE = 0.85f;
    /** World units: splitting starts from here, because little is nearer. */
    private static final float NEAREST = 1.5f;
    /** The share of a tile, on each side, that is kept free for the filter and for snapping. */
    private static final float MARGIN = 0.04f;

    private final List<OrthographicCamera> cameras =
            Stream.generate(OrthographicCamera::new).limit(MOST).toList();
    private final Matrix4 sunView = new Matrix4();
    private final Vector3 centre = new Vector3();
    private final Vector3 direction = new Vector3();
    private final Vector3 up = new Vector3();
    private final float[] ends = new float[MOST];
    /** Column by column: each split's scale, then its offsets in x and y, from the sun's view to the map. */
    private final Matrix4 tiles = new Matrix4();

    private final float depthReach;
    private List<OrthographicCamera> views = cameras;

    /** @param depthReach no caster or receiver is further from the origin than this, measured along the sun's rays */
    public Cascades(float depthReach) {
        this.depthReach = depthReach;
    }

    /**
     * Returns the views for {@link ShadowMap#draw}.
     *
     * @param distance from the eye, at which shadows end
     * @param mapSize texels a side of the whole map
     */
    public List<? extends Camera> fit(PerspectiveCamera eye, Vector3 toSun, int count, float distance, int mapSize) {
        if (views.size() != count) {
            views = cameras.subList(0, count);
        }
        direction.set(toSun).scl(-1).nor();
        up.set(direction.isOnLine(Vector3.Y, 1e-4f) ? Vector3.Z : Vector3.Y);
        sunView.setToLookAt(direction, up);
        Arrays.fill(ends, distance);
        for (int split = 0; split < count; split++) {
            float share = (split + 1f) / count;
            float logarithmic = NEAREST * (float) Math.pow(distance / NEAREST, share);
            ends[split] = MathUtils.lerp(distance * share, logarithmic, LOGARITHMIC_SHARE);
            float radius = enclose(eye, split == 0 ? 0 : ends[split - 1], ends[split]);
            place(split, radius / (1 - 2 * MARGIN), mapSize);
        }
        // Beyond the last split's end, the unused ones must never be chosen.
        Arrays.fill(ends, count - 1, MOST, distance);
        return views;
    }

    /** The distance from the eye at which a split ends. */
    public float end(int split) {
        return ends[split];
    }

    /** Sets the uniforms of {@code shadow/map/cascades.glsl}, apart from the map itself. */
    public void bind(Shader shader) {
        shader.set("u_sunView", sunView)
                .set("u_tiles", tiles)
                .setArray("u_splitEnds", 4, ends, 1)
                .set("u_depthReach", depthReach);
    }

    /** The smallest sphere round a slice. Unlike a box, it keeps its size as the eye turns, and so do the texels. */
    private float enclose(PerspectiveCamera eye, float near, float far) {
        float aspect = eye.viewportWidth / eye.viewportHeight;
        float slope = (float) Math.tan(Math.toRadians(eye.fieldOfView) / 2);
        float cornerSlopeSquared = slope * slope * (1 + aspect * aspect);
        float along = Math.min(far, (near + far) / 2 * (1 + cornerSlopeSquared));
        centre.set(eye.position).mulAdd(eye.direction, along);
        return (float) Math.sqrt((far - along) * (far - along) + far * far * cornerSlopeSquared);
    }

    /** A view moves only by whole texels, or its stairs would crawl along every shadow as the eye moves. */
    private void place(int split, float halfWidth, int mapSize) {
        int side = mapSize / ShadowMap.tilesAcross(views.size());
        float texel = 2 * halfWidth / side;
        centre.mul(sunView);
        float x = Math.round(centre.x / texel) * texel;
        float y = Math.round(centre.y / texel) * texel;

        OrthographicCamera camera = cameras.get(split);
        camera.position.set(x, y, depthReach).unrotate(sunView);
        camera.direction.set(direction);
        camera.up.set(up);
        camera.viewportWidth = 2 * halfWidth;
        camera.viewportHeight = 2 * halfWidth;
        camera.near = 0;
        camera.far = 2 * depthReach;
        camera.update();

        float scale = 1 / (texel * mapSize);
        int column = split % 2;
        int row = split / 2;
        tiles.val[4 * split] = scale;
        tiles.val[4 * split + 1] = (column + 0.5f) * side / mapSize - x * scale;
        tiles.val[4 * split + 2] = (row + 0.5f) * side / mapSize - y * scale;
    }
}
