package dev.afterglow.labs.shadowvolumes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import dev.afterglow.effects.shadow.volume.VolumeMesh;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Terminator;
import dev.afterglow.render.Gpu;
import dev.afterglow.scenery.models.GpuModel;

/**
 * A model on the stage. The one matrix places both what is seen and what casts the shadow.
 *
 * @param tint linear
 */
record Prop(Shape shape, Color tint, Matrix4 transform) {
    /**
     * A model with its shadow volume, which props may share.
     *
     * @param terminator see {@link Terminator}
     */
    record Shape(GpuModel model, VolumeMesh volume, float terminator) {
        static Shape of(Gpu gpu, GpuModel model) {
            MeshData mesh = model.model().mesh();
            return new Shape(model, new VolumeMesh(gpu, mesh), Terminator.margin(mesh));
        }
    }
}
