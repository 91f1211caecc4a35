package dev.afterglow.effects.filter;

import dev.afterglow.render.PassRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Says which operations of a row of effects share which pass. It serves for any switches, amounts and values, so it and
 * its shaders are made once.
 */
final class RowPlan {
    /** One operation, with its place in a merged pass if it has one. */
    static final class Slot {
        final Operation operation;

        @Nullable
        MergedPass merged;

        int place;

        private Slot(Operation operation) {
            this.operation = operation;
        }

        /** Returns the pass that the operation shares with its present values, or null if it must run alone. */
        @Nullable
        MergedPass sharedPass() {
            return operation.isPerPixel() ? merged : null;
        }
    }

    /** One effect, as it was when the plan was made. */
    record Member(MergingEffect<?> effect, List<Operation> operations, boolean merging, List<Slot> slots) {
        /** Whether a single merged pass does all of the effect's work, and so can also fade it. */
        boolean isOnePass() {
            MergedPass first = slots.isEmpty() ? null : slots.get(0).sharedPass();
            for (int i = 1; i < slots.size(); i++) {
                if (slots.get(i).sharedPass() != first) {
                    return false;
                }
            }
            return first != null;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final MergedShader.Pixels pixels;

    RowPlan(PassRunner runner, MergedShader merger, List<MergingEffect<?>> effects, MergedShader.Pixels pixels) {
        this.pixels = pixels;
        List<Slot> waiting = new ArrayList<>();
        List<MergedShader.Place> places = new ArrayList<>();
        Runnable closePass = () -> {
            if (!waiting.isEmpty()) {
                List<Operation> operations =
                        waiting.stream().map(slot -> slot.operation).collect(Collectors.toList());
                MergedPass pass = new MergedPass(
                        runner, merger.general(places, pixels), merger.specialised(operations, pixels), operations);
                waiting.forEach(slot -> slot.merged = pass);
                waiting.clear();
                places.clear();
            }
        };
        for (MergingEffect<?> effect : effects) {
            List<Slot> slots = effect.operations().stream().map(Slot::new).collect(Collectors.toList());
            members.add(new Member(effect, effect.operations(), effect.isMerging(), slots));
            for (Slot slot : slots) {
                String shader = merger.shaderOf(slot.operation);
                if (shader == null || !effect.isMerging()) {
                    closePass.run();
                }
                if (shader != null) {
                    slot.place = waiting.size();
                    waiting.add(slot);
                    places.add(new MergedShader.Place(
                            shader, slot.operation.fixedConstants(), slot == slots.get(slots.size() - 1)));
                }
                if (!effect.isMerging()) {
                    closePass.run();
                }
            }
        }
        closePass.run();
    }

    List<Member> members() {
        return members;
    }

    /** Whether this is still the plan for these effects. */
    boolean fits(List<MergingEffect<?>> effects, boolean layer, boolean light) {
        if (layer != pixels.layer() || light != pixels.light() || effects.size() != members.size()) {
            return false;
        }
        for (int i = 0; i < effects.size(); i++) {
            MergingEffect<?> effect = effects.get(i);
            Member member = members.get(i);
            if (member.effect != effect
                    || member.operations != effect.operations()
                    || member.merging != effect.isMerging()) {
                return false;
            }
        }
        return true;
    }
}
