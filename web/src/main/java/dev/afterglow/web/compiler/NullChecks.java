package dev.afterglow.web.compiler;

import dev.afterglow.io.Internal;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.ListableClassReaderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.instructions.PutFieldInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.spi.AbstractRendererListener;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes Java's check for null cheap, without letting any null through.
 *
 * <p>TeaVM calls a function before nearly every use of an object. Where the very next step reaches into that object, the
 * browser makes the same check by itself, so the call is left out. The failure is then a {@code TypeError}, which Java code
 * catches as a plain {@link RuntimeException}. TeaVM adds its checks late, so this runs just before the JavaScript is written.
 */
@Internal
public final class NullChecks extends AbstractRendererListener implements TeaVMPlugin {
    @Override
    public void install(TeaVMHost host) {
        host.getExtension(TeaVMJavaScriptHost.class).add(this);
    }

    @Override
    public void begin(RenderingManager rendering, BuildTarget target) {
        ListableClassReaderSource classes = rendering.getClassSource();
        for (String name : classes.getClassNames()) {
            for (MethodHolder method : ((ClassHolder) classes.get(name)).getMethods()) {
                if (method.hasProgram()) {
                    method.getProgram().getBasicBlocks().forEach(NullChecks::transform);
                }
            }
        }
    }

    private static void transform(BasicBlock block) {
        for (Instruction instruction : block) {
            if (instruction instanceof NullCheckInstruction check
                    && check.getReceiver().equals(reachedInto(check.getNext()))) {
                AssignInstruction copy = new AssignInstruction();
                copy.setAssignee(check.getValue());
                copy.setReceiver(check.getReceiver());
                copy.setLocation(check.getLocation());
                check.replace(copy);
            }
        }
    }

    /** Returns the object of which an instruction reads or writes a property, if it does. */
    private static @Nullable Variable reachedInto(Instruction instruction) {
        if (instruction instanceof GetFieldInstruction read) {
            return read.getInstance();
        } else if (instruction instanceof PutFieldInstruction write) {
            return write.getInstance();
        }
        return instruction instanceof UnwrapArrayInstruction unwrap ? unwrap.getArray() : null;
    }
}
