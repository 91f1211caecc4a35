package dev.afterglow.scenery.models;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.io.Internal;
import dev.afterglow.io.PictureCodec;
import dev.afterglow.model.Model;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.render.Quality;
import java.util.ArrayList;
import java.util.List;

/** The user's models on a lab's floor: in rows that travel round an ellipse, each model turning as it goes. */
@Internal
public final class UserProps implements Disposable {
    /** The share of its place that a model may sweep. */
    private static final float FILL = 0.94f;

    /** A flat underside is kept off the floor, which it would fight for depth. */
    private static final float CLEARANCE = 0.01f;

    private static final float DEGREES_PER_SECOND = 12;
    private static final double LAP_SECONDS = 18;

    /** The shares of the area's width and depth that are left free to travel in. */
    private static final float FREE_WIDTH = 0.3f;

    private static final float FREE_DEPTH = 0.2f;

    /** The part of a floor that the models may take, and how tall they may be. */
    public record Area(float x, float z, float width, float depth, float height) {}

    private final Gpu scope;
    private final List<Prop> props = new ArrayList<>();
    private final float[] radii;

    /** @param models centred on the origin */
    private UserProps(Gpu scope, ModelShelf shelf, List<Model> models) {
        this.scope = scope;
        radii = new float[models.size()];
        Vector3 point = new Vector3();
        for (int i = 0; i < radii.length; i++) {
            props.add(new Prop(shelf.upload(models.get(i))));
            MeshData mesh = models.get(i).mesh();
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                mesh.position(vertex, point);
                radii[i] = Math.max(radii[i], Vector2.len(point.x, point.z));
            }
        }
    }

    /** In a scope of their own, of which a failure leaves nothing. */
    public static UserProps upload(Gpu gpu, Quality quality, PictureCodec codec, List<Model> models) {
        return gpu.inScope(scope -> new UserProps(scope, new ModelShelf(scope, quality, codec), models));
    }

    public List<Prop> props() {
        return props;
    }

    public void place(Area area, double time) {
        place(area, time, 0, props.size());
    }

    /** Gives the whole area to the models from one index up to another. */
    public void place(Area area, double time, int from, int to) {
        int count = to - from;
        int rows = (int) Math.ceil(Math.sqrt(count / 4.0));
        float x = area.x + area.width * FREE_WIDTH / 2 * Motion.sin(time, LAP_SECONDS);
        float z = area.z + area.depth * FREE_DEPTH / 2 * Motion.cos(time, LAP_SECONDS);
        for (int i = 0; i < count; i++) {
            int columns = (count + rows - 1) / rows;
            float cell = Math.min(area.width * (1 - FREE_WIDTH) / columns, area.depth * (1 - FREE_DEPTH) / rows);
            Prop prop = props.get(from + i);
            float crowding = Math.max(
                    2 * radii[from + i] / (FILL * cell), prop.model.bounds().getHeight() / area.height);
            int row = i / columns;
            int inRow = Math.min(columns, count - row * columns);
            prop.stand(
                    x + cell * (i % columns - (inRow - 1) / 2f),
                    CLEARANCE,
                    z + cell * (row - (rows - 1) / 2f),
                    20 + Motion.degrees(time, DEGREES_PER_SECOND),
                    crowding > 0 ? 1 / crowding : 1);
        }
    }

    @Override
    public void dispose() {
        scope.dispose();
    }
}
