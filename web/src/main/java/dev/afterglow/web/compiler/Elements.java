package dev.afterglow.web.compiler;

import dev.afterglow.io.Internal;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.Precedence;
import org.teavm.backend.javascript.spi.GeneratedBy;
import org.teavm.backend.javascript.spi.Generator;
import org.teavm.backend.javascript.spi.GeneratorContext;
import org.teavm.backend.javascript.spi.InjectedBy;
import org.teavm.backend.javascript.spi.Injector;
import org.teavm.backend.javascript.spi.InjectorContext;
import org.teavm.model.MethodReference;

/** The steps into which {@link IndexChecks} takes an access to an array apart, and the JavaScript for each of them. */
@Internal
public final class Elements {
    private Elements() {}

    /** Returns the index, or throws an {@link ArrayIndexOutOfBoundsException}. */
    @GeneratedBy(Check.class)
    static native int checkIndex(int index, int length);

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

    /** Writes the body of the check. TeaVM creates this class and the next two by reflection. */
    @Internal
    public static final class Check implements Generator {
        @Override
        public void generate(GeneratorContext context, SourceWriter writer, MethodReference method) {
            String index = context.getParameterName(1);
            String length = context.getParameterName(2);
            writer.append("return " + index + ">>>0<" + length + "?" + index + ":");
            writer.appendFunction("$rt_throwAIOOBE").append("();");
        }
    }

    /** Writes a read that checks itself, since a typed array gives {@code undefined} for an index that it lacks. */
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
