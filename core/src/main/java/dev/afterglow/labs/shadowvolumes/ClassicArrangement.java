package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.geometry.Shapes;
import dev.afterglow.model.Material;
import dev.afterglow.model.Model;
import dev.afterglow.render.Motion;
import java.util.List;
import java.util.function.Function;

/** The textbook scene: a cube between one light and two interlocked tori. */
final class ClassicArrangement extends Arrangement {
    private static final List<MovingLights.Path> LIGHTS =
            MovingLights.ledBy(new MovingLights.Path(-56, 2.6f, 3.25f, 0.35f, 13, 5.2f));
    private static final float RING_RADIUS = 0.9f;
    private static final float TUBE_RADIUS = 0.22f;
    private static final Color BLUE = new Color(0.22f, 0.3f, 0.75f, 1);
    private static final Color TEAL = new Color(0.03f, 0.42f, 0.5f, 1);
    private static final Color GOLD = new Color(0.9f, 0.5f, 0.08f, 1);

    private final Matrix4 cube;
    private final Matrix4 left;
    private final Matrix4 right;

    ClassicArrangement(Function<Model, VolumeShape> upload) {
        super(LIGHTS);
        Material glaze = Material.plain("glaze", Color.WHITE, 0.06f, 90);
        Model block = Model.of("cube", Shapes.box(0.35f, 0.35f, 0.35f), glaze);
        Model ring = Model.of("torus", Shapes.torus(RING_RADIUS, TUBE_RADIUS, 72, 32), glaze);
        VolumeShape torus = upload.apply(ring);
        cube = add(upload.apply(block), BLUE);
        left = add(torus, TEAL);
        right = add(torus, GOLD);
    }

    @Override
    void pose(double time, float wander) {
        cube.setToTranslation(-1.05f, 2.6f, 0.8f)
                .rotate(Vector3.Y, Motion.degrees(time, 14) + 35)
                .rotate(Vector3.X, Motion.degrees(time, 9) + 25);
        // Each ring passes through the other's centre, in a plane at right angles to it.
        left.setToTranslation(0.9f, 1.35f, -0.4f)
                .rotate(Vector3.Y, Motion.degrees(time, 10) - 12)
                .rotate(Vector3.X, Motion.degrees(time, 16) + 55);
        right.set(left).translate(RING_RADIUS / 2, 0, 0).rotate(Vector3.X, 90);
        left.translate(-RING_RADIUS / 2, 0, 0);
    }

    @Override
    boolean isFeatured(int prop) {
        return props.get(prop).transform == cube;
    }
}
