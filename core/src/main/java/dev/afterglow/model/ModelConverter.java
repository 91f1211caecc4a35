package dev.afterglow.model;

import dev.afterglow.io.Internal;
import org.jspecify.annotations.Nullable;

/** An outside program that turns other formats into binary glTF. A backend offers one as a service. */
@Internal
public interface ModelConverter {
    /**
     * Null where the program is not installed.
     *
     * @param name for messages; its extension tells the format
     */
    byte @Nullable [] toGlb(byte[] bytes, String name);
}
