package dev.afterglow.render;

/**
 * One named step of a frame. Its title and caption are the texts {@code pass.ID} and {@code pass.ID.caption}. A pass
 * may run many times in a frame, for each light, face or level.
 */
public record Pass(String id, PassState state) {
    /** A pass with {@link PassState#FLAT} state. */
    public Pass(String id) {
        this(id, PassState.FLAT);
    }

    /** The same step with other state, as a mistake or a parameter asks for. */
    public Pass with(PassState other) {
        return new Pass(id, other);
    }
}
