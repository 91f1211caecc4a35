package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.afterglow.render.Motion;
import dev.afterglow.scenery.models.BuiltInModel;
import dev.afterglow.scenery.models.GpuModel;
import dev.afterglow.scenery.models.ModelShelf;
import java.util.List;

/** Who is on stage, and how they move: a waltzing king and queen, a knight, a rook and a knot, or the user's models. */
final class Troupe {
    /** White marble would burn out where the beams cross. */
    private static final Color MARBLE = new Color(0.62f, 0.62f, 0.62f, 1);

    private static final float PIECE_SCALE = 1.55f;
    private static final double WALTZ_SECONDS = 24;
    private static final double HOP_SECONDS = 3;
    private static final float GUEST_SIZE = 3.2f;
    /** Guests share a row of this width, and from five on they fill further rows behind it. */
    private static final float ROW_WIDTH = 7;

    private final Prop king;
    private final Prop queen;
    private final Prop knight;
    private final Prop rook;
    private final Prop knot;
    private List<Prop> guests = List.of();

    Troupe(ModelShelf shelf) {
        king = new Prop(shelf.get(BuiltInModel.KING), MARBLE);
        queen = new Prop(shelf.get(BuiltInModel.QUEEN), MARBLE);
        knight = new Prop(shelf.get(BuiltInModel.KNIGHT), MARBLE);
        rook = new Prop(shelf.get(BuiltInModel.ROOK), MARBLE);
        knot = new Prop(shelf.get(BuiltInModel.KNOT));
    }

    /** The user's models, each with a longest side of 1, take the stage. With none, the troupe is back. */
    void invite(List<GpuModel> models) {
        guests = models.stream().map(Prop::new).toList();
    }

    List<Prop> cast() {
        return guests.isEmpty() ? List.of(knight, rook, king, queen, knot) : guests;
    }

    void move(double time) {
        float across = 0.72f * Motion.cos(time + 1.2, WALTZ_SECONDS);
        float deep = 0.72f * Motion.sin(time + 1.2, WALTZ_SECONDS);
        king.stand(-0.5f + across, 0, 0.9f - deep, Motion.degrees(time, 30), PIECE_SCALE);
        queen.stand(-0.5f - across, 0, 0.9f + deep, Motion.degrees(time, -45), PIECE_SCALE);

        float hop = Math.max(0, -Motion.sin(time, HOP_SECONDS));
        knight.stand(-2.7f, 0.45f * hop * hop, 1.1f, -15 + 25 * Motion.sin(time, 12), PIECE_SCALE);
        knight.transform.rotate(Vector3.Z, 12 * hop * hop);
        rook.stand(
                3.3f + 0.2f * Motion.sin(time, 14),
                0,
                0.1f + 0.4f * Motion.sin(time, 9),
                Motion.degrees(time, 20),
                PIECE_SCALE);
        knot.transform
                .setToTranslation(1.75f, 1.2f + 0.15f * Motion.sin(time, 7), 1.7f)
                .rotate(Vector3.Y, -25 + Motion.degrees(time, 20))
                .rotate(Vector3.Z, Motion.degrees(time, 9))
                .scale(0.8f, 0.8f, 0.8f);
        moveGuests(time);
    }

    private void moveGuests(double time) {
        int columns = Math.max(Math.min(guests.size(), 4), (int) Math.ceil(Math.sqrt(2 * guests.size())) - 1);
        for (int i = 0; i < guests.size(); i++) {
            float cell = ROW_WIDTH / columns;
            int row = i / columns;
            float x = (columns > 2 ? 0.45f : 0) + cell * (i % columns - (columns - 1) / 2f);
            // A turning box sweeps its diagonal.
            BoundingBox box = guests.get(i).model.bounds();
            float size = Math.min(GUEST_SIZE, cell / Math.max(1, Vector2.len(box.getWidth(), box.getDepth())));
            guests.get(i).stand(x, 0, 1 - row * cell, 25 + Motion.degrees(time, i % 2 == 0 ? 15 : -15), size);
        }
    }
}
