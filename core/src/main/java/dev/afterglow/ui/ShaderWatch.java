package dev.afterglow.ui;

import dev.afterglow.io.Assets;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.render.Shader;
import java.util.Objects;
import java.util.Optional;

/** Run from a checkout: reloads saved shaders, and keeps the error of a broken one on screen until it is mended. */
final class ShaderWatch {
    private static final float POLL_SECONDS = 0.5f;

    private float sincePoll;

    /** An audience is spared both the stall of a compile and the error. */
    void update(Shell shell, View view, float delta) {
        sincePoll += delta;
        if (view instanceof ShowView) {
            shell.notices().stand(null);
        } else if (Assets.editable() && sincePoll >= POLL_SECONDS) {
            sincePoll = 0;
            if (shell.gpu().reloadShaders()) {
                Optional.ofNullable(view.lab()).ifPresent(LabScreen::invalidate);
                view.contentChanged();
            }
            shell.notices()
                    .stand(shell.gpu().shaders().stream()
                            .map(Shader::reloadError)
                            .filter(Objects::nonNull)
                            .map(UserError::message)
                            .findFirst()
                            .orElse(null));
        }
    }
}
