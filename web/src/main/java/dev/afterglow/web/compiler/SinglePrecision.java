package dev.afterglow.web.compiler;

import dev.afterglow.io.Internal;
import java.util.List;
import java.util.Set;
import org.teavm.backend.javascript.rendering.Precedence;
import org.teavm.backend.javascript.spi.InjectedBy;
import org.teavm.backend.javascript.spi.Injector;
import org.teavm.backend.javascript.spi.InjectorContext;
import org.teavm.interop.NoSideEffects;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes {@code float} arithmetic give Java's results. TeaVM computes it in JavaScript's doubles and never rounds, so a
 * value near a boundary could fall on its other side, and a picture then lay a pixel off the desktop's. This plugin passes
 * the result of each float operation through {@code Math.fround}.
 */
@Internal
public final class SinglePrecision implements TeaVMPlugin {
    /** Their inner loops take most of a frame, and their results are only positions on a smooth surface. */
    private static final List<String> LEFT_ALONE =
            List.of("dev.afterglow.geometry.isosurface.", "dev.afterglow.labs.metaballs.RoundedMesh");

    private static final Set<BinaryOperation> INEXACT =
            Set.of(BinaryOperation.ADD, BinaryOperation.SUBTRACT, BinaryOperation.MULTIPLY, BinaryOperation.DIVIDE);

    /** A call of its method is compiled to {@code Math.fround}. */
    static final class Rounding {
        private Rounding() {}

        @InjectedBy(Fround.class)
        @NoSideEffects
        static native float toFloat(float value);
    }

    /** Writes that call. TeaVM creates it by reflection. */
    @Internal
    public static final class Fround implements Injector {
        @Override
        public void generate(InjectorContext context, MethodReference method) {
            context.getWriter().appendGlobal("Math").append(".fround(");
            context.writeExpr(context.getArgument(0), Precedence.min());
            context.getWriter().append(")");
        }
    }

    @Override
    public void install(TeaVMHost host) {
        host.add(SinglePrecision::transform);
    }

    private static void transform(ClassHolder type, ClassHolderTransformerContext context) {
        if (LEFT_ALONE.stream().anyMatch(type.getName()::startsWith)) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                    block.forEach(SinglePrecision::roundResult);
                }
            }
        }
    }

    private static void roundResult(Instruction instruction) {
        if (instruction instanceof BinaryInstruction operation
                && operation.getOperandType() == NumericOperandType.FLOAT
                && INEXACT.contains(operation.getOperation())) {
            operation.setReceiver(roundAfter(operation, operation.getReceiver()));
        } else if (instruction instanceof CastNumberInstruction cast
                && cast.getTargetType() == NumericOperandType.FLOAT) {
            cast.setReceiver(roundAfter(cast, cast.getReceiver()));
        }
    }

    /** Adds a call that puts a rounded value into the result, and returns the variable that it takes the value from. */
    private static Variable roundAfter(Instruction instruction, Variable result) {
        Variable unrounded = instruction.getProgram().createVariable();
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(new MethodReference(Rounding.class, "toFloat", float.class, float.class));
        call.setArguments(unrounded);
        call.setReceiver(result);
        call.setLocation(instruction.getLocation());
        instruction.insertNext(call);
        return unrounded;
    }
}
