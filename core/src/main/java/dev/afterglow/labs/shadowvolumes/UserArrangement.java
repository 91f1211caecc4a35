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
    private static final List<MovingLights.Path> LIGHTS = MovingLights.ledBy(new MovingLights.Path(-65, 4.6f, 3.9f, 1.1f, 17, 5.2f));
    private static final UserProps.Area FLOOR = new UserProps.Area(0, 0, 6, 4.8f, 3.4f);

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
    void pose(double time, float wander) {
        models.place(FLOOR, time);
    }

    @Override
    List<MovingLights.Path> lights() {
        return LIGHTS;
    }

    @Override
    boolean isSolid() {
        return false;
    }
}
