package dev.afterglow.ui;

import com.badlogic.gdx.InputMultiplexer;

/** Input whose failures become notices. libGDX delivers it outside {@code render}, where one would end the program. */
final class GuardedInput extends InputMultiplexer {
    private final Shell shell;

    GuardedInput(Shell shell) {
        this.shell = shell;
    }

    @Override
    public boolean keyDown(int key) {
        return shell.attempt(() -> super.keyDown(key));
    }

    @Override
    public boolean keyTyped(char typed) {
        return shell.attempt(() -> super.keyTyped(typed));
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        return shell.attempt(() -> super.touchDown(x, y, pointer, button));
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return shell.attempt(() -> super.touchDragged(x, y, pointer));
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        return shell.attempt(() -> super.touchUp(x, y, pointer, button));
    }

    @Override
    public boolean scrolled(float sideways, float notches) {
        return shell.attempt(() -> super.scrolled(sideways, notches));
    }
}
