package dev.afterglow.web.compiler;

import org.teavm.model.transformation.NullCheckFilter;
import org.teavm.model.FieldReference;
import java.lang.reflect.Field;
import java.util.List;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.transformation.BoundCheckInsertion;
import org.teavm.model.transformation.NullCheckInsertion;

/**
 * Leaves Java's checks of indices and of null out of the meshing of isosurfaces, which reads no file. In JavaScript each
 * is a call that sees every kind of array, and they take most of the time. TeaVM has only one switch for a whole program.
 */
final class HotLoops {
    private static final List<String> PACKAGES =
            List.of("dev.afterglow.geometry.isosurface.", "dev.afterglow.labs.metaballs.");

    private HotLoops() {}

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
        return PACKAGES.stream().noneMatch(method.getClassName()::startsWith);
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
