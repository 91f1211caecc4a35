package dev.afterglow.labs.shadowvolumes;

import dev.afterglow.effects.shadow.volume.VolumeMesh;
import dev.afterglow.geometry.Terminator;
import dev.afterglow.model.Model;
import dev.afterglow.render.Gpu;
import dev.afterglow.scenery.models.Prop;
import dev.afterglow.scenery.models.UserProps;
import java.util.List;

/** The user's models with their shadow volumes. */
final class UserArrangement extends Arrangement {
    private static final MovingLights.Path KEY_LIGHT =
            new MovingLights.Path(-1.85f, 1.9f, 2.1f, -0.45f, 0.3f, 0.25f, 17);
    private static final UserProps.Area ALONE = new UserProps.Area(0, -0.45f, 6.6f, 4, 3.2f);

    /** Lower, because lights pass over the sides of the stage. */
    private static final UserProps.Area IN_ROWS = new UserProps.Area(0, -0.45f, 6.6f, 4, 2.7f);

    /** Owns all of this arrangement. */
    final Gpu scope;

    private final UserProps models;

    /** What can be worked out for a model without GL. */
    record Prepared(VolumeMesh.Source volume, float terminator) {
        static Prepared of(Model model) {
            return new Prepared(VolumeMesh.Source.of(model.mesh()), Terminator.margin(model.mesh()));
        }
    }

    UserArrangement(Gpu scope, UserProps models, List<Prepared> prepared) {
        this.scope = scope;
        this.models = models;
        for (int i = 0; i < prepared.size(); i++) {
            Prop prop = models.props().get(i);
            add(
                    new VolumeShape(
                            prop.model, new VolumeMesh(scope, prepared.get(i).volume), prepared.get(i).terminator),
                    prop);
        }
    }

    @Override
    void pose(double time) {
        models.place(props().size() == 1 ? ALONE : IN_ROWS, time);
    }

    @Override
    MovingLights.Path keyLight() {
        return KEY_LIGHT;
    }

    @Override
    boolean isSolid() {
        return false;
    }
}
