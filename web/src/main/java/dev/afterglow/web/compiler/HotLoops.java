package dev.afterglow.web.compiler;

import java.lang.reflect.Field;
import java.util.List;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.transformation.BoundCheckInsertion;
import org.teavm.model.transformation.NullCheckFilter;
import org.teavm.model.transformation.NullCheckInsertion;

/**
 * Speeds up what runs in every frame. It reads no file, so it can do without Java's checks of indices and of null, each of
 * which is in JavaScript a call that sees every kind of array. TeaVM has only one switch for a whole program.
 */
final class HotLoops {
    private static final List<String> UNCHECKED = List.of(
            "com.badlogic.gdx.math.",
            "com.badlogic.gdx.utils.FloatArray.add",
            "com.badlogic.gdx.utils.IntArray.add",
            "com.badlogic.gdx.utils.IntArray.get",
            "dev.afterglow.effects.mirror.",
            "dev.afterglow.effects.shadow.",
            "dev.afterglow.geometry.isosurface.",
            "dev.afterglow.labs.metaballs.",
            "dev.afterglow.labs.shadowmaps.",
            "dev.afterglow.labs.shadowvolumes.",
            "dev.afterglow.render.Frame.",
            "dev.afterglow.render.PassState.",
            "dev.afterglow.render.Shader.",
            "dev.afterglow.scenery.models.Prop.",
            "dev.afterglow.web.WebGl");

    private HotLoops() {}

    /** Each static method of {@code Integer} first asks whether the class is set up. Counting bits can do without. */
    static void transform(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram() && !isChecked(method.getReference())) {
                method.getProgram().getBasicBlocks().forEach(block -> block.forEach(HotLoops::countBitsDirectly));
            }
        }
    }

    private static void countBitsDirectly(Instruction instruction) {
        if (instruction instanceof InvokeInstruction call
                && call.getMethod().toString().matches("java.lang.Integer.(bitCount|numberOfTrailingZeros).*")) {
            call.setMethod(new MethodReference(
                    FieldLoops.class.getName(), call.getMethod().getDescriptor()));
        }
    }

    static void install(JavaScriptTarget target) {
        set(target, "nullCheckInsertion", new NullCheckInsertion(new NullCheckFilter() {
            @Override
            public boolean apply(FieldReference field) {
                return true;
            }

            @Override
            public boolean apply(MethodReference method) {
                return isChecked(method);
            }
        }));
        set(target, "boundCheckInsertion", new BoundCheckInsertion() {
            @Override
            public void transformProgram(Program program, MethodReference method) {
                if (isChecked(method)) {
                    super.transformProgram(program, method);
                }
            }
        });
    }

    private static boolean isChecked(MethodReference method) {
        return UNCHECKED.stream().noneMatch(method.toString()::startsWith);
    }

    private static void set(JavaScriptTarget target, String name, Object value) {
        try {
            Field field = JavaScriptTarget.class.getDeclaredField(name);
            field.setAccessible(true);
            field.set(target, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This version of TeaVM inserts its checks another way", e);
        }
    }
}
