package dev.afterglow.lab;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import dev.afterglow.io.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a lab adds to the generated user interface; every part is optional. Positions are shares of the picture,
 * from its bottom left.
 */
public interface LabControls {
    LabControls NONE = new LabControls() {};

    /** A button of the panel, titled by the text {@code action.ID}. */
    record Action(String id, Runnable run) {}

    /** A short label centred on a point of the picture; shown in shows too. */
    record Tag(String text, float x, float y) {}

    default List<Action> actions() {
        return List.of();
    }

    /** Asked for every frame. */
    default List<Tag> tags(Texts texts) {
        return List.of();
    }

    /** A live line in the code font, such as a formula or a count; shown in shows too. Asked for every frame. */
    default String status(Texts texts) {
        return "";
    }

    /**
     * Widgets for the area left of the panel and above the caption, which they are sized to fill. Asked for again
     * when the language or the scale changes.
     */
    default @Nullable Actor overlay(Skin skin, Texts texts) {
        return null;
    }

    /** Returns true to take the drag away from the camera. */
    default boolean press(float x, float y) {
        return false;
    }

    /** Only after {@link #press} took the drag. */
    default void drag(float x, float y) {}

    /** The button came up where it went down, whoever had the drag. */
    default void click(float x, float y) {}

    /** Returns true to take the wheel away from the camera. Positive notches move away. */
    default boolean wheel(float x, float y, float notches) {
        return false;
    }

    /** Widgets for the top of the bar that holds the caption. Asked for when {@link #overlay} is. */
    default @Nullable Actor strip(Skin skin, Texts texts) {
        return null;
    }
}
