package dev.afterglow.labs.blending;

import com.badlogic.gdx.graphics.Camera;

/** A scene made of cards. */
interface CardScene {
    Sheet sheet();

    /** Deals the cards as they stand at this time, in no useful order. */
    void deal(Deck deck, double time);

    /** Half of the depth over which weights fall. Neighbouring cards should weigh about four to one. */
    default float reach() {
        return 7;
    }

    /** Draws whatever is opaque. */
    default void drawSolids(Camera camera, Lake.Sky sky) {}
}
