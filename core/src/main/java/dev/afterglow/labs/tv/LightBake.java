package dev.afterglow.labs.tv;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.geometry.MeshData;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The room never moves, so how much of each light reaches a vertex is worked out once, by casting rays at a few
 * boxes. Only the colour of the picture's light is left for each frame.
 */
final class LightBake {
    private static final int SKY_RAYS = 40;
    private static final int LIGHT_RAYS = 16;
    private static final float CREVICE_METRES = 0.8f;
    private static final float LAMP_RADIUS = 0.1f;
    private static final Vector3[] SPHERE =
            IntStream.range(0, SKY_RAYS).mapToObj(i -> onSphere(i, SKY_RAYS)).toArray(Vector3[]::new);
    private static final Vector3[] BULB = IntStream.range(0, LIGHT_RAYS)
            .mapToObj(i -> onSphere(i, LIGHT_RAYS))
            .toArray(Vector3[]::new);

    private final BoundingBox[] obstacles;

    LightBake(List<BoundingBox> obstacles) {
        this.obstacles = obstacles.toArray(BoundingBox[]::new);
    }

    /** The mesh's vertices, each followed by its share of ambient, lamp, picture and moon light. */
    float[] lit(MeshData mesh) {
        int stride = MeshData.STRIDE + 4;
        float[] out = new float[mesh.vertexCount() * stride];
        IntStream.range(0, mesh.vertexCount()).parallel().forEach(vertex -> {
            Vector3 normal = mesh.normal(vertex, new Vector3());
            Vector3 point = mesh.position(vertex, new Vector3()).mulAdd(normal, 0.004f);
            System.arraycopy(mesh.vertices(), vertex * MeshData.STRIDE, out, vertex * stride, MeshData.STRIDE);
            int at = vertex * stride + MeshData.STRIDE;
            out[at] = openness(point, normal);
            out[at + 1] = lampShare(point);
            out[at + 2] = pictureShare(point, normal);
            out[at + 3] =
                    clearance(point, Furniture.TO_MOON, (Furniture.WINDOW.z + 0.1f - point.z) / Furniture.TO_MOON.z) < 1
                            ? 0
                            : 1;
        });
        return out;
    }

    private float openness(Vector3 point, Vector3 normal) {
        Vector3 ray = new Vector3();
        float open = 0;
        for (Vector3 direction : SPHERE) {
            // A sphere that rests on the surface gives directions weighted by their cosine.
            open += clearance(point, ray.set(direction).mulAdd(normal, 1.001f).nor(), CREVICE_METRES);
        }
        return open / SKY_RAYS;
    }

    private float lampShare(Vector3 point) {
        Vector3 ray = new Vector3();
        float seen = 0;
        for (Vector3 offset : BULB) {
            seen += clearance(
                                    point,
                                    ray.set(Furniture.LAMP)
                                            .mulAdd(offset, LAMP_RADIUS)
                                            .sub(point),
                                    1)
                            < 1
                    ? 0
                    : 1;
        }
        return seen / LIGHT_RAYS;
    }

    /** The form factor of the screen, as four by four small discs. */
    private static float pictureShare(Vector3 point, Vector3 normal) {
        Vector3 ray = new Vector3();
        float patch = Tube.WIDTH * Tube.HEIGHT / LIGHT_RAYS;
        float share = 0;
        for (int i = 0; i < LIGHT_RAYS; i++) {
            ray.set(Tube.CENTRE)
                    .add((i % 4 - 1.5f) * Tube.WIDTH / 4, (i / 4 - 1.5f) * Tube.HEIGHT / 4, 0)
                    .sub(point);
            float squared = ray.len2();
            ray.nor();
            share += Math.max(0, ray.dot(normal)) * Math.max(0, -ray.z) * patch / (MathUtils.PI * squared + patch);
        }
        return share;
    }

    /** The share of the reach that a ray travels before it enters a box. One that starts inside a box ignores it. */
    private float clearance(Vector3 from, Vector3 ray, float reach) {
        float nearest = reach;
        float x = 1 / ray.x;
        float y = 1 / ray.y;
        float z = 1 / ray.z;
        for (BoundingBox box : obstacles) {
            float enterX = ((x > 0 ? box.min.x : box.max.x) - from.x) * x;
            float enterY = ((y > 0 ? box.min.y : box.max.y) - from.y) * y;
            float enterZ = ((z > 0 ? box.min.z : box.max.z) - from.z) * z;
            float enter = Math.max(enterX, Math.max(enterY, enterZ));
            if (enter > 0
                    && enter < nearest
                    && enter < ((x > 0 ? box.max.x : box.min.x) - from.x) * x
                    && enter < ((y > 0 ? box.max.y : box.min.y) - from.y) * y
                    && enter < ((z > 0 ? box.max.z : box.min.z) - from.z) * z) {
                nearest = enter;
            }
        }
        return nearest == reach ? 1 : nearest / reach;
    }

    /** Evenly spread, along a spiral that turns by the golden angle. */
    private static Vector3 onSphere(int index, int count) {
        float y = 1 - (2 * index + 1f) / count;
        double angle = index * Math.PI * (3 - Math.sqrt(5));
        double radius = Math.sqrt(1 - y * y);
        return new Vector3((float) (radius * Math.cos(angle)), y, (float) (radius * Math.sin(angle)));
    }
}
