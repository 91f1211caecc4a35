package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.afterglow.render.Motion;
import dev.afterglow.scenery.models.BuiltInModel;
import java.util.List;
import java.util.function.Function;

/** Chess pieces in a circle round a low light. Their shadows run outward, so a camera can stand in one. */
final class CircleArrangement extends Arrangement {
    private static final MovingLights.Path KEY_LIGHT = new MovingLights.Path(0, 0.75f, 0, 0.55f, 0.15f, 0.45f, 17);
    private static final float DEGREES_PER_SECOND = 14;

    private record Seat(BuiltInModel piece, Color tint, int x, int z) {}

    /** Each is a knight's move from the light. The tall ones keep clear of the other lights' paths. */
    private static final List<Seat> SEATS = List.of(
            new Seat(BuiltInModel.QUEEN, Color.WHITE, -1, 2),
            new Seat(BuiltInModel.PAWN, ChessArrangement.EBONY, 1, 2),
            new Seat(BuiltInModel.ROOK, Color.WHITE, 2, 1),
            new Seat(BuiltInModel.KNIGHT, ChessArrangement.EBONY, 2, -1),
            new Seat(BuiltInModel.KING, Color.WHITE, 1, -2),
            new Seat(BuiltInModel.BISHOP, ChessArrangement.EBONY, -1, -2),
            new Seat(BuiltInModel.KNIGHT, Color.WHITE, -2, -1),
            new Seat(BuiltInModel.ROOK, ChessArrangement.EBONY, -2, 1));

    CircleArrangement(Function<BuiltInModel, VolumeShape> shapes) {
        SEATS.forEach(seat -> add(shapes.apply(seat.piece), seat.tint));
    }

    @Override
    void pose(double time) {
        for (int i = 0; i < SEATS.size(); i++) {
            Seat seat = SEATS.get(i);
            float degrees = Motion.degrees(time, DEGREES_PER_SECOND) + (seat.x > 0 ? 150 : 30);
            props().get(i).transform.setToTranslation(seat.x, 0, seat.z).rotate(Vector3.Y, degrees);
        }
    }

    @Override
    MovingLights.Path keyLight() {
        return KEY_LIGHT;
    }
}
