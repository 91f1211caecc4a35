package dev.afterglow.web.compiler;

import dev.afterglow.io.Internal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ArrayElementType;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.PutElementInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes Java's check of an array's index cheap, without leaving any check out.
 *
 * <p>TeaVM hands every array to one shared function, which reads its length. That function meets so many kinds of array
 * that a browser cannot optimise it, and it then takes over half of the time of a loop over numbers. With this plugin, a
 * read relies on the browser's own check. A write, which the browser would silently drop, reads its element first.
 */
@Internal
public final class IndexChecks implements TeaVMPlugin {
    /** The type in which an element is held once it has been read. Arrays of other types keep TeaVM's own check. */
    private static final Map<ArrayElementType, Class<?>> VALUE_TYPES = Map.of(
            ArrayElementType.BYTE, int.class,
            ArrayElementType.SHORT, int.class,
            ArrayElementType.CHAR, int.class,
            ArrayElementType.INT, int.class,
            ArrayElementType.FLOAT, float.class,
            ArrayElementType.DOUBLE, double.class);

    @Override
    public void install(TeaVMHost host) {
        host.add(IndexChecks::transform);
    }

    private static void transform(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                method.getProgram().getBasicBlocks().forEach(IndexChecks::transform);
            }
        }
    }

    private static void transform(BasicBlock block) {
        // TeaVM turns the filling of a new array into a compact literal, so those writes stay as they are.
        Set<Variable> newArrays = new HashSet<>();
        for (Instruction instruction : block) {
            if (instruction instanceof ConstructArrayInstruction made) {
                newArrays.add(made.getReceiver());
            } else if (instruction instanceof UnwrapArrayInstruction unwrap && newArrays.contains(unwrap.getArray())) {
                newArrays.add(unwrap.getReceiver());
            } else if (instruction instanceof GetElementInstruction read) {
                replace(read);
            } else if (instruction instanceof PutElementInstruction write && !newArrays.contains(write.getArray())) {
                replace(write);
            }
        }
    }

    private static void replace(GetElementInstruction read) {
        Class<?> value = VALUE_TYPES.get(read.getType());
        if (value != null) {
            callBefore(read, getter(value), read.getArray(), read.getIndex()).setReceiver(read.getReceiver());
            read.delete();
        }
    }

    private static void replace(PutElementInstruction write) {
        Class<?> value = VALUE_TYPES.get(write.getType());
        if (value != null) {
            MethodReference put =
                    new MethodReference(Elements.class, "put", Object.class, int.class, value, void.class);
            callBefore(write, getter(value), write.getArray(), write.getIndex());
            callBefore(write, put, write.getArray(), write.getIndex(), write.getValue());
            write.delete();
        }
    }

    private static MethodReference getter(Class<?> value) {
        String name = value == int.class ? "getInt" : value == float.class ? "getFloat" : "getDouble";
        return new MethodReference(Elements.class, name, Object.class, int.class, value);
    }

    private static InvokeInstruction callBefore(Instruction next, MethodReference method, Variable... arguments) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        call.setLocation(next.getLocation());
        next.insertPrevious(call);
        return call;
    }
}
