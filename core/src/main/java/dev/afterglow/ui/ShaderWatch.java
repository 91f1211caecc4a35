package dev.afterglow.ui;

import dev.afterglow.io.Assets;
import dev.afterglow.io.UserError;
import dev.afterglow.lab.LabScreen;
import dev.afterglow.render.Shader;
import dev.afterglow.ui.show.ShowView;
import java.util.Objects;
import java.util.Optional;

/** Run from a checkout: reloads saved shaders, and keeps the error of a broken one on screen until it is mended. */
final class ShaderWatch {
    private static final float POLL_SECONDS = 0.5f;

    private float sincePoll;

    /** An audience is spared both the stall of a compile and the error. */
    void update(AppContext app, View view, float delta) {
        sincePoll += delta;
        if (view instanceof ShowView) {
            app.notices().stand(null);
        } else if (Assets.editable() && sincePoll >= POLL_SECONDS) {
            sincePoll = 0;
            if (app.gpu().reloadShaders()) {
                Optional.ofNullable(view.lab()).ifPresent(LabScreen::invalidate);
                view.contentChanged();
            }
            app.notices()
                    .stand(app.gpu().shaders().stream()
                            .map(Shader::reloadError)
                            .filter(Objects::nonNull)
                            .map(UserError::message)
                            .findFirst()
                            .orElse(null));
        }
    }
}
