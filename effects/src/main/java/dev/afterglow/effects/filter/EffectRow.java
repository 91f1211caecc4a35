package dev.afterglow.effects.filter;

import com.badlogic.gdx.graphics.Texture;
import dev.afterglow.render.ColorFormat;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Target;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a row of neighbouring {@link MergingEffect}s on a game's picture, in as few passes as their {@link RowPlan} allows.
 * A per-pixel operation is not drawn at once. It waits for the next ones, until an operation needs the picture as a texture.
 */
final class EffectRow {
    private static final Pass FADE = new Pass("filter-fade");

    /** A pass reads one target and writes another, while a third may hold what a fading effect began with. */
    private static final int TARGETS = 3;

    private final PassRunner runner;
    private final FilterRenderer renderer;
    private final MergedShader merger;
    private final Programs programs;
    private final Target[] bytes = new Target[TARGETS];
    private final Target[] light = new Target[TARGETS];
    private @Nullable RowPlan plan;
    private double clock;

    // These describe the frame that is being drawn.
    private Target[] targets = bytes;
    private boolean layer;
    private @Nullable MergedPass waiting;
    private @Nullable Target unfaded;

    EffectRow(Gpu gpu) {
        runner = gpu.passRunner();
        renderer = new FilterRenderer(gpu, true);
        merger = new MergedShader(gpu);
        programs = new Programs(gpu);
        Arrays.setAll(bytes, index -> gpu.target("filtered", ColorFormat.RGBA8));
        Arrays.setAll(light, index -> gpu.target("filtered light", ColorFormat.RGBA16F));
    }

    /** Compiles what the operations need to run alone. Their merged shaders depend on their neighbours, and come later. */
    void prepare(List<Operation> operations) {
        programs.prepare("fade");
        for (Operation operation : operations) {
            operation.prepare(renderer, merger.shaderOf(operation) != null);
        }
    }

    /**
     * Runs one frame.
     *
     * @param isLayer whether the picture's colour is premultiplied by its alpha
     * @param keepLight whether the steps work in half floats, which keep light above 1, and not in bytes
     * @return the picture itself if nothing changes it, and otherwise one of this object's targets
     */
    Target run(List<MergingEffect<?>> effects, Target picture, float seconds, boolean isLayer, boolean keepLight) {
        List<RowPlan.Member> members = planFor(effects, isLayer, keepLight).members();
        clock += Float.isFinite(seconds) ? seconds : 0;
        targets = keepLight ? light : bytes;
        layer = isLayer;
        waiting = null;
        unfaded = null;
        Target latest = picture;
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i).effect().isActive()) {
                latest = apply(members.get(i), latest);
            }
        }
        return drawWaiting(latest);
    }

    private RowPlan planFor(List<MergingEffect<?>> effects, boolean isLayer, boolean keepLight) {
        if (plan == null || !plan.fits(effects, isLayer, keepLight)) {
            for (MergingEffect<?> effect : effects) {
                prepare(effect.operations());
                // An effect that used to come first has targets, and now this row's do its work.
                if (effect != effects.get(0)) {
                    effect.freeTargets();
                }
            }
            plan = new RowPlan(runner, merger, effects, new MergedShader.Pixels(isLayer, keepLight));
        }
        return plan;
    }

    private Target apply(RowPlan.Member member, Target picture) {
        float amount = member.effect().amount();
        if (amount == 1 || member.isOnePass()) {
            return applyOperations(member.slots(), amount, picture);
        }
        Target before = drawWaiting(picture);
        unfaded = before;
        Target after = drawWaiting(applyOperations(member.slots(), 1, before));
        Target faded = after == before ? before : fade(before.texture(), after, amount);
        unfaded = null;
        return faded;
    }

    private Target applyOperations(List<RowPlan.Slot> slots, float amount, Target picture) {
        Target latest = picture;
        for (int i = 0; i < slots.size(); i++) {
            RowPlan.Slot slot = slots.get(i);
            MergedPass shared = slot.sharedPass();
            if (shared != null) {
                latest = shared == waiting ? latest : drawWaiting(latest);
                shared.include(slot.place, amount);
                waiting = shared;
            } else if (!slot.operation.changesNothing()) {
                Target source = drawWaiting(latest);
                latest = spare(source);
                slot.operation.drawAlone(renderer, input(source), latest, layer);
            }
        }
        return latest;
    }

    private Target drawWaiting(Target picture) {
        MergedPass pass = waiting;
        if (pass == null) {
            return picture;
        }
        waiting = null;
        Target out = spare(picture);
        pass.draw(input(picture), out);
        return out;
    }

    private Target fade(Texture before, Target after, float amount) {
        Target out = spare(after);
        runner.fill(
                FADE,
                out,
                () -> programs.bind("fade", after.texture())
                        .texture("u_unfaded", before)
                        .set("u_amount", amount));
        return out;
    }

    /** Returns a target of the picture's size that holds nothing that is still needed. */
    private Target spare(Target picture) {
        int index = 0;
        while (targets[index] == picture || targets[index] == unfaded) {
            index++;
        }
        return targets[index].resize(picture);
    }

    /** A layer counts as opaque too, because premultiplied colour is mixed like any other. */
    private FilterInput input(Target picture) {
        return new FilterInput(picture.texture(), true, 0, 0, null, null, picture.width(), picture.height(), clock);
    }
}
