package dev.afterglow.web;

import dev.afterglow.web.compiler.Partial;
import com.badlogic.gdx.Files;

/** Scene2D asks for it, and reads nothing through it. */
@Partial
abstract class WebFiles implements Files {
    static native WebFiles create();
}
