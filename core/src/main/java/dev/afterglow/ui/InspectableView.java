package dev.afterglow.ui;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.afterglow.lab.LabScreen;
import org.jspecify.annotations.Nullable;

/** A view of a lab, which the inspector takes over for as long as it is open. */
abstract class InspectableView implements View {
    final Shell shell;

    private @Nullable Inspector inspector;

    InspectableView(Shell shell) {
        this.shell = shell;
    }

    abstract Actor ownLayout(Kit kit);

    abstract void ownDraw(float delta);

    abstract boolean ownKey(int keycode);

    abstract Pointer ownPointer();

    /** The inspector has just opened or closed. */
    void inspectorToggled() {}

    @Override
    public final Actor layout(Kit kit) {
        return inspector != null ? inspector.layout(kit) : ownLayout(kit);
    }

    @Override
    public final void draw(float delta) {
        if (inspector != null) {
            inspector.draw(delta);
        } else {
            ownDraw(delta);
        }
    }

    @Override
    public boolean key(int keycode) {
        if (keycode == Input.Keys.I) {
            toggleInspector();
            return true;
        }
        return (inspector != null && inspector.key(keycode)) || ownKey(keycode);
    }

    @Override
    public final Pointer pointer() {
        return inspector != null ? inspector.pointer() : ownPointer();
    }

    @Override
    public final boolean isInspecting() {
        return inspector != null;
    }

    @Override
    public final void contentChanged() {
        if (inspector != null) {
            inspector.contentChanged();
        }
    }

    @Override
    public void dispose() {
        if (inspector != null) {
            inspector.dispose();
            inspector = null;
        }
    }

    final void toggleInspector() {
        LabScreen lab = lab();
        if (inspector != null) {
            inspector.dispose();
            inspector = null;
        } else if (lab != null) {
            inspector = shell.gpu().inScope(scope -> new Inspector(shell, scope, lab, this::toggleInspector));
        }
        inspectorToggled();
        shell.relayout();
    }
}
