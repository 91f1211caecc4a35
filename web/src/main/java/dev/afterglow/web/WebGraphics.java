package dev.afterglow.web;

import com.badlogic.gdx.AbstractGraphics;
import com.badlogic.gdx.graphics.Cursor;
import java.util.List;
import dev.afterglow.web.compiler.Partial;
/** The canvas. */
@Partial
abstract class WebGraphics extends AbstractGraphics {
    float delta;

    static native WebGraphics create();

    @Override
    public int getWidth() {
        return Browser.get().getWidth();
    }

    @Override
    public int getHeight() {
        return Browser.get().getHeight();
    }

    @Override
    public int getBackBufferWidth() {
        return Browser.get().getGl().getDrawingBufferWidth();
    }

    @Override
    public int getBackBufferHeight() {
        return Browser.get().getGl().getDrawingBufferHeight();
    }

    @Override
    public float getDeltaTime() {
        return delta;
    }

    @Override
    public boolean isGL30Available() {
        return true;
    }

    @Override
    public boolean isGL31Available() {
        return false;
    }

    @Override
    public boolean supportsExtension(String name) {
        return List.of(Browser.get().enableExtensions().split(" ")).contains(name.replaceFirst("^GL_", ""));
    }

    @Override
    public void setTitle(String title) {
        Browser.get().setTitle(title);
    }

    @Override
    public void setSystemCursor(Cursor.SystemCursor cursor) {
        Browser.get().setCursor(cursor != Cursor.SystemCursor.None);
    }

    @Override
    public boolean isContinuousRendering() {
        return true;
    }

    @Override
    public void requestRendering() {
        
    }

    @Override
    public boolean isFullscreen() {
        return false;
    }

}
