package dev.afterglow.exercise;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import dev.afterglow.effects.filter.ShadertoyText;
import dev.afterglow.render.Gpu;
import dev.afterglow.render.Shader;
import java.util.Optional;

/** An answer, compiled into its exercise's probe. */
final class AnswerShader implements AutoCloseable {
    private final Exercise exercise;
    private final Gpu gpu;
    private final Shader shader;

    /** Throws a {@link UserError} if it does not compile. */
    static AnswerShader compile(Gpu parent, Exercise exercise, String code) {
        return parent.inScope(scope -> new AnswerShader(scope, exercise, ShadertoyText.portable(code)));
    }

    private AnswerShader(Gpu scope, Exercise exercise, String text) {
        this.exercise = exercise;
        gpu = scope.override(path -> path.equals(exercise.file) ? text : null, false);
        shader = gpu.screenShader(exercise.probe());
    }

    /** Fills the viewport, inside a pass. */
    void draw(Sample sample, Texture input) {
        shader.bind();
        if (exercise.isFilter()) {
            float[] size = {input.getWidth(), input.getHeight(), 1};
            shader.texture("iChannel0", input)
                    .setArray("iResolution", 3, size, 1)
                    .setArray("iChannelResolution", 3, size, 1);
        } else {
            shader.texture("u_map", input);
        }
        for (Argument argument : exercise.arguments) {
            float[] values = sample.vector(argument.name());
            switch (argument.type()) {
                case INT -> shader.setInt(argument.uniform(), Math.round(values[0]));
                case VECTOR -> shader.setArray(argument.uniform(), 3, values, 1);
                default -> shader.setArray(argument.uniform(), 1, values, values.length);
            }
        }
        gpu.frame().fill();
    }

    /** An argument that is declared with another type, and so cannot be set. */
    Optional<Argument> mistyped() {
        return exercise.arguments.stream()
                .filter(argument -> type(argument) != 0 && type(argument) != argument.type().gl)
                .findFirst();
    }

    /** An argument that the compiler has dropped. Not every driver drops all that it could. */
    Optional<Argument> unused() {
        return exercise.arguments.stream()
                .filter(argument -> type(argument) == 0)
                .findFirst();
    }

    boolean includes(String path) {
        return shader.fragment().files().containsKey(path);
    }

    @Override
    public void close() {
        gpu.dispose();
    }

    private int type(Argument argument) {
        ShaderProgram program = shader.program();
        return Math.max(program.getUniformType(argument.uniform()), program.getUniformType(argument.uniform() + "[0]"));
    }
}
