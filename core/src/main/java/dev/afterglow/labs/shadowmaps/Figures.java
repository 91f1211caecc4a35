package dev.afterglow.labs.shadowmaps;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.render.Motion;
import dev.afterglow.scenery.models.BuiltInModel;
import dev.afterglow.scenery.models.ModelShelf;
import dev.afterglow.scenery.models.Prop;
import dev.afterglow.scenery.models.UserProps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands on the stage, and how it moves: a waltzing king and queen, a knight, a rook and a knot, or the user's models. */
final class Figures {
    /** White marble would burn out where the beams cross. */
    private static final Color MARBLE = new Color(0.62f, 0.62f, 0.62f, 1);

    private static final float PIECE_SCALE = 1.55f;
    private static final double WALTZ_SECONDS = 24;
    private static final double HOP_SECONDS = 3;
    private static final UserProps.Area FLOOR = new UserProps.Area(0.2f, 0.6f, 7, 4, 3.2f);

    private final Prop king;
    private final Prop queen;
    private final Prop knight;
    private final Prop rook;
    private final Prop knot;
    private @Nullable UserProps userModels;

    Figures(ModelShelf shelf) {
        king = new Prop(shelf.get(BuiltInModel.KING), MARBLE);
        queen = new Prop(shelf.get(BuiltInModel.QUEEN), MARBLE);
        knight = new Prop(shelf.get(BuiltInModel.KNIGHT), MARBLE);
        rook = new Prop(shelf.get(BuiltInModel.ROOK), MARBLE);
        knot = new Prop(shelf.get(BuiltInModel.KNOT));
    }

    void showModels(UserProps models) {
        userModels = models.props().isEmpty() ? null : models;
    }

    List<Prop> models() {
        return userModels == null ? List.of(knight, rook, king, queen, knot) : userModels.props();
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
        if (userModels != null) {
            userModels.place(FLOOR, time);
        }
    }
}
