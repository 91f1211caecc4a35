package dev.afterglow.scenery.models;

import java.util.Locale;

/**
 * The files in {@code assets/models}, all closed. Chess pieces stand on the origin and suit squares of side 1; the
 * knight looks along +x. The knot and the gears are centred on the origin and face +z.
 */
public enum BuiltInModel {
    KING,
    QUEEN,
    ROOK,
    BISHOP,
    KNIGHT,
    PAWN,
    /** A trefoil that reaches 1 from its centre. */
    KNOT,
    /** See {@link Gear}. */
    GEAR_24,
    GEAR_18,
    GEAR_12;

    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".3ds";
    }
}
