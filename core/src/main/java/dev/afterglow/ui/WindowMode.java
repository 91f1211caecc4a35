package dev.afterglow.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;

/** Full screen and back. Switches are made between frames, because GLFW draws a frame in the middle of one. */
final class WindowMode {
    private final int monitor;
    private boolean wanted;
    private int windowWidth = 1280;
    private int windowHeight = 720;

    WindowMode(int monitor) {
        this.monitor = monitor;
    }

    boolean isFullscreen() {
        return wanted;
    }

    void setFullscreen(boolean fullscreen) {
        wanted = fullscreen;
        Gdx.app.postRunnable(this::apply);
    }

    private void apply() {
        Graphics graphics = Gdx.graphics;
        Graphics.Monitor[] monitors = graphics.getMonitors();
        if (wanted && !graphics.isFullscreen() && monitors.length > 0) {
            windowWidth = Math.max(1, graphics.getWidth());
            windowHeight = Math.max(1, graphics.getHeight());
            // The projector may have been unplugged since the start.
            boolean chosen = monitor >= 1 && monitor <= monitors.length;
            graphics.setFullscreenMode(graphics.getDisplayMode(chosen ? monitors[monitor - 1] : graphics.getMonitor()));
        } else if (!wanted && graphics.isFullscreen()) {
            graphics.setWindowedMode(windowWidth, windowHeight);
        }
    }
}
