package dev.afterglow.labs.shadowvolumes;

import dev.afterglow.effects.shadow.volume.VolumeMesh;
import dev.afterglow.geometry.MeshData;
import dev.afterglow.geometry.Terminator;
import dev.afterglow.render.Gpu;
import dev.afterglow.scenery.models.GpuModel;

/**
 * A model with its shadow volume, which props may share.
 *
 * @param terminator see {@link Terminator}
 */
record VolumeShape(GpuModel model, VolumeMesh volume, float terminator) {
    static VolumeShape of(Gpu gpu, GpuModel model) {
        MeshData mesh = model.model().mesh();
        return new VolumeShape(model, new VolumeMesh(gpu, mesh), Terminator.margin(mesh));
    }
}
