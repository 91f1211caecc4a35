package dev.afterglow.effects.filter;

import dev.afterglow.render.Pass;
import dev.afterglow.render.PassRunner;
import dev.afterglow.render.Shader;
import dev.afterglow.render.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs neighbouring per-pixel operations with their {@link MergedShader}. Any of them can be left out of a frame, so
 * switching a filter off compiles nothing.
 */
final class MergedPass {
    /** A merged shader, with the uniforms of each of its places. */
    private record Program(Shader shader, ShaderUniforms[] places) {
        Program(Shader shader, int placeCount) {
            this(shader, new ShaderUniforms[placeCount]);
            Arrays.setAll(places, index -> new ShaderUniforms(shader, MergedShader.suffix(index)));
        }
    }

    private static final Pass MERGED = new Pass("merged-filters");

    private final PassRunner runner;
    private final Program general;
    private final @Nullable Program specialised;
    private final List<Operation> operations;
    private final float[] amounts;
    private final Consumer<FilterInput> fill = this::fill;
    private @Nullable Pass pass;

    /** The specialised shader, if there is one, draws the frames in which every operation runs in full and as it was made. */
    MergedPass(PassRunner runner, Shader general, @Nullable Shader specialised, List<Operation> operations) {
        this.runner = runner;
        this.general = new Program(general, operations.size());
        this.specialised = specialised == null ? null : new Program(specialised, operations.size());
        this.operations = List.copyOf(operations);
        amounts = new float[operations.size()];
    }

    /** Lets an operation take part in the next {@link #draw}. The amount counts only at a place that ends an effect. */
    void include(int place, float amount) {
        amounts[place] = amount;
        pass = pass == null ? operations.get(place).pass() : MERGED;
    }

    /** Runs the operations that have been included since the last call. A single one keeps the id of its own pass. */
    void draw(FilterInput input, Target out) {
        try {
            runner.pass(pass == null ? MERGED : pass, out, input, fill);
        } finally {
            pass = null;
            Arrays.fill(amounts, 0);
        }
    }

    private void fill(FilterInput input) {
        Program program = specialised != null && isAsMade() ? specialised : general;
        Programs.place(program.shader.bind().texture("u_source", input.color()), input);
        // An operation that is left out gets its uniforms too. Its sampler might otherwise point at the target.
        for (int i = 0; i < amounts.length; i++) {
            operations.get(i).setUniforms(program.places[i].set("u_faded", amounts[i]), input);
        }
        program.shader.fill();
    }

    private boolean isAsMade() {
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] != 1 || !operations.get(i).hasInitialValues()) {
                return false;
            }
        }
        return true;
    }
}
