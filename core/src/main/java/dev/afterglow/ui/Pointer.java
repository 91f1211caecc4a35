package dev.afterglow.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import dev.afterglow.io.Internal;
import dev.afterglow.lab.LabControls;
import dev.afterglow.render.OrbitCamera;
import java.util.function.Supplier;

/** Turns the mouse into a lab's own gestures, or else into orbiting and zooming. */
@Internal
public final class Pointer extends InputAdapter {
    private static final float CLICK_SLACK_POINTS = 4;

    private final Supplier<OrbitCamera> orbit;
    private final Supplier<LabControls> controls;
    private final Runnable cameraMoved;
    private final Vector2 down = new Vector2();
    private final Vector2 last = new Vector2();
    private boolean pressed;
    private boolean labHasDrag;
    private boolean travelled;

    public Pointer(Supplier<OrbitCamera> orbit, Supplier<LabControls> controls, Runnable cameraMoved) {
        this.orbit = orbit;
        this.controls = controls;
        this.cameraMoved = cameraMoved;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        pressed = true;
        travelled = false;
        last.set(down.set(x, y));
        labHasDrag = button == Input.Buttons.LEFT && controls.get().press(across(x), up(y));
        return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        if (!pressed) {
            return false;
        }
        travelled |= down.dst(x, y) > CLICK_SLACK_POINTS;
        if (labHasDrag) {
            controls.get().drag(across(x), up(y));
        } else if (travelled) {
            cameraMoved.run();
            float height = Math.max(1, Gdx.graphics.getHeight());
            orbit.get().drag((x - last.x) / height, (last.y - y) / height);
        }
        last.set(x, y);
        return true;
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        if (pressed && !travelled && button == Input.Buttons.LEFT) {
            controls.get().click(across(x), up(y));
        }
        pressed = false;
        orbit.get().letGo();
        return true;
    }

    @Override
    public boolean scrolled(float sideways, float notches) {
        if (!controls.get().wheel(across(Gdx.input.getX()), up(Gdx.input.getY()), notches)) {
            cameraMoved.run();
            orbit.get().zoom(notches);
        }
        return true;
    }

    private static float across(int x) {
        return x / (float) Math.max(1, Gdx.graphics.getWidth());
    }

    private static float up(int y) {
        return 1 - y / (float) Math.max(1, Gdx.graphics.getHeight());
    }
}
