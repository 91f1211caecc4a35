package dev.afterglow.exercise;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.io.Message;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer and the reference at work on something worth looking at. They are drawn only when something changes. */
interface AnswerPreview {
    /** @param code is known to compile in the exercise's probe */
    void use(String code);

    /** Draws, or goes on drawing, and returns whether both pictures are whole. */
    boolean draw(Map<String, float[]> values, boolean changed);

    Texture answer();

    Texture reference();

    /** Why the answer's picture is not that of the code in use. */
    default @Nullable Message problem() {
        return null;
    }
}
