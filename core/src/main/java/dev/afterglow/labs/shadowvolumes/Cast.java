package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import dev.afterglow.effects.shadow.volume.Caster;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands on the stage, and how it moves. Units are floor tiles; the wall is at {@link Stage#WALL_Z}. */
abstract class Cast {
    private final List<Prop> props = new ArrayList<>();
    private @Nullable List<Caster> casters;

    /** Moves every prop to its place at this time. */
    abstract void pose(double time);

    /** The path of the first light, which has to keep clear of the props. The others stay in front or above. */
    abstract Lights.Path keyLight();

    /** Whether the props are closed and wound outward, so that their back faces may be culled. */
    boolean isSolid() {
        return true;
    }

    /** The casters whose volumes an overlay shows. */
    List<Caster> featured() {
        return casters();
    }

    final List<Prop> props() {
        return props;
    }

    final List<Caster> casters() {
        if (casters == null) {
            casters = props.stream()
                    .map(prop -> new Caster(prop.shape().volume(), prop.transform()))
                    .toList();
        }
        return casters;
    }

    /** For constructors. Returns the new prop's transform. */
    final Matrix4 add(Prop.Shape shape, Color tint) {
        Matrix4 transform = new Matrix4();
        props.add(new Prop(shape, tint, transform));
        return transform;
    }
}
