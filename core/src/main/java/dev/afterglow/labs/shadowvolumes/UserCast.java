package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.effects.shadow.volume.VolumeMesh;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Terminator;
import dev.afterglow.model.Model;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Motion;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import java.util.ArrayList;
import java.util.List;

/** The user's models, side by side on the floor, each turning on the spot and as large as its place allows. */
final class UserCast extends Cast {
    private static final Lights.Path KEY_LIGHT = new Lights.Path(-1.85f, 1.9f, 2.1f, -0.45f, 0.3f, 0.25f, 17);
    private static final float WIDTH = 6.6f;
    private static final float DEPTH = 4;
    private static final float HEIGHT_ALONE = 3.2f;
    /** Lower, because lights pass over the sides of the stage. */
    private static final float HEIGHT_IN_ROWS = 2.7f;

    private static final float CENTRE_Z = -0.45f;
    /** The share of its place that a model may sweep. */
    private static final float FILL = 0.94f;
    /** A flat underside is kept off the floor, which it would fight for depth. */
    private static final float CLEARANCE = 0.01f;

    private static final float DEGREES_PER_SECOND = 10;

    private final List<Matrix4> places = new ArrayList<>();

    /** A model with all that can be worked out for it without GL. */
    record Prepared(Model model, VolumeMesh.Source volume, float terminator, float radius) {
        /** @param model centred on the origin */
        static Prepared of(Model model) {
            MeshData mesh = model.mesh();
            Vector3 point = new Vector3();
            float radius = 0;
            for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
                mesh.position(vertex, point);
                radius = Math.max(radius, Vector2.len(point.x, point.z));
            }
            return new Prepared(model, VolumeMesh.Source.of(mesh), Terminator.margin(mesh), radius);
        }
    }

    UserCast(Gpu gpu, ModelShelf shelf, List<Prepared> models) {
        int rows = (int) Math.ceil(Math.sqrt(models.size() / 4.0));
        int columns = (models.size() + rows - 1) / rows;
        float cell = Math.min(WIDTH / columns, DEPTH / rows);
        float height = models.size() == 1 ? HEIGHT_ALONE : HEIGHT_IN_ROWS;
        for (int i = 0; i < models.size(); i++) {
            Prepared prepared = models.get(i);
            GpuModel model = shelf.upload(prepared.model);
            add(new Prop.Shape(model, new VolumeMesh(gpu, prepared.volume), prepared.terminator), Color.WHITE);
            float crowding =
                    Math.max(2 * prepared.radius / (FILL * cell), model.bounds().getHeight() / height);
            float scale = crowding > 0 ? 1 / crowding : 1;
            int row = i / columns;
            int inRow = Math.min(columns, models.size() - row * columns);
            places.add(new Matrix4()
                    .setToTranslation(
                            cell * (i % columns - (inRow - 1) / 2f),
                            CLEARANCE - scale * model.bounds().min.y,
                            CENTRE_Z + cell * (row - (rows - 1) / 2f))
                    .scale(scale, scale, scale));
        }
    }

    @Override
    void pose(double time) {
        for (int i = 0; i < places.size(); i++) {
            props().get(i)
                    .transform()
                    .set(places.get(i))
                    .rotate(Vector3.Y, Motion.degrees(time, DEGREES_PER_SECOND) + 20);
        }
    }

    @Override
    Lights.Path keyLight() {
        return KEY_LIGHT;
    }

    @Override
    boolean isSolid() {
        return false;
    }
}
