package dev.afterglow.ui;

import com.badlogic.gdx.InputMultiplexer;

/** Input whose failures become notices. libGDX delivers it outside {@code render}, where one would end the program. */
final class GuardedInput extends InputMultiplexer {
    private final AppContext app;

    GuardedInput(AppContext app) {
        this.app = app;
    }

    @Override
    public boolean keyDown(int key) {
        return app.attempt(() -> super.keyDown(key));
    }

    @Override
    public boolean keyTyped(char typed) {
        return app.attempt(() -> super.keyTyped(typed));
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        return app.attempt(() -> super.touchDown(x, y, pointer, button));
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return app.attempt(() -> super.touchDragged(x, y, pointer));
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        return app.attempt(() -> super.touchUp(x, y, pointer, button));
    }

    @Override
    public boolean scrolled(float sideways, float notches) {
        return app.attempt(() -> super.scrolled(sideways, notches));
    }
}
