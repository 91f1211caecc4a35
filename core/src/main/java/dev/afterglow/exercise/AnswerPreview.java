package dev.afterglow.exercise;

import java.util.Map;
import dev.afterglow.io.Message;
import org.jspecify.annotations.Nullable;
import com.badlogic.gdx.graphics.Texture;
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
