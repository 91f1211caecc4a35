package dev.afterglow.web.compiler;

import dev.afterglow.io.Internal;
import org.teavm.backend.javascript.rendering.Precedence;
import org.teavm.backend.javascript.spi.InjectedBy;
import org.teavm.backend.javascript.spi.Injector;
import org.teavm.backend.javascript.spi.InjectorContext;
import org.teavm.model.MethodReference;

/** The reads and writes of arrays that {@link IndexChecks} puts in place of TeaVM's own, and the JavaScript for each of them. */
@Internal
public final class Elements {
    private Elements() {}

    /** Returns an element, or throws an {@link ArrayIndexOutOfBoundsException}. */
    @InjectedBy(Read.class)
    static native int getInt(Object typedArray, int index);

    @InjectedBy(Read.class)
    static native float getFloat(Object typedArray, int index);

    @InjectedBy(Read.class)
    static native double getDouble(Object typedArray, int index);

    @InjectedBy(Write.class)
    static native void put(Object typedArray, int index, int value);

    @InjectedBy(Write.class)
    static native void put(Object typedArray, int index, float value);

    @InjectedBy(Write.class)
    static native void put(Object typedArray, int index, double value);

    /**
     * Writes a read that checks itself, since a typed array gives {@code undefined} for an index that it lacks. TeaVM creates
     * this class and the next by reflection.
     */
    @Internal
    public static final class Read implements Injector {
        @Override
        public void generate(InjectorContext context, MethodReference method) {
            context.getWriter().append("(");
            writeElement(context);
            context.getWriter().append("??").appendFunction("$rt_throwAIOOBE").append("())");
        }
    }

    /** Writes {@code array[index] = value}. */
    @Internal
    public static final class Write implements Injector {
        @Override
        public void generate(InjectorContext context, MethodReference method) {
            writeElement(context);
            context.getWriter().append("=");
            context.writeExpr(context.getArgument(2), Precedence.ASSIGNMENT);
        }
    }

    private static void writeElement(InjectorContext context) {
        context.writeExpr(context.getArgument(0), Precedence.FUNCTION_CALL);
        context.getWriter().append("[");
        context.writeExpr(context.getArgument(1), Precedence.min());
        context.getWriter().append("]");
    }
}
