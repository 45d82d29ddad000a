package understudy.bridge.compiler;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.TryCatchBlock;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.ClassConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.IsInstanceInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and fails the build on Java that would mean something else once {@code
 * dist/scripts/tune} has rewritten its JavaScript.
 */
public final class RefusalPlugin implements TeaVMPlugin {
  private static final Set<String> ANSWERED_BY_CLASSES =
      Set.of("isInstance", "isAssignableFrom", "cast", "desiredAssertionStatus");

  private static final Set<String> NEVER_THROWN =
      Set.of(
          "java.lang.IndexOutOfBoundsException",
          "java.lang.ArrayIndexOutOfBoundsException",
          "java.lang.StringIndexOutOfBoundsException",
          "java.lang.NegativeArraySizeException",
          "java.lang.ArrayStoreException",
          "java.lang.ClassCastException",
          "java.lang.NullPointerException");

  @Override
  public void install(TeaVMHost host) {
    host.add(RefusalPlugin::check);
  }

  private static void check(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("understudy.")) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() == null) {
        continue;
      }
      for (BasicBlock block : method.getProgram().getBasicBlocks()) {
        for (TryCatchBlock handler : block.getTryCatchBlocks()) {
          String caught = handler.getExceptionType();
          if (caught != null && NEVER_THROWN.contains(caught)) {
            context
                .getDiagnostics()
                .error(
                    new CallLocation(method.getReference()),
                    "The build leaves out the checks that throw " + caught + ": test first");
          }
        }
        for (Instruction instruction : block) {
          String objection = objectionTo(instruction);
          if (objection != null) {
            context
                .getDiagnostics()
                .error(
                    new CallLocation(method.getReference(), instruction.getLocation()), objection);
          }
        }
      }
    }
  }

  private static @Nullable String objectionTo(Instruction instruction) {
    if ((instruction instanceof IsInstanceInstruction test
            && test.getType() instanceof ValueType.Array)
        || (instruction instanceof ClassConstantInstruction literal
            && literal.getConstant() instanceof ValueType.Array)) {
      return "The build keeps no classes for arrays, so none can be asked for its type";
    }
    if (instruction instanceof MonitorEnterInstruction) {
      return "The build has no monitors: there is one thread";
    }
    return instruction instanceof InvokeInstruction call ? objectionTo(call.getMethod()) : null;
  }

  private static @Nullable String objectionTo(MethodReference method) {
    String owner = method.getClassName();
    String name = owner + "." + method.getName();
    if (owner.startsWith("java.lang.reflect.")
        || (owner.equals("java.lang.Class") && !ANSWERED_BY_CLASSES.contains(method.getName()))) {
      return "The build keeps no data for reflection, which " + name + " needs";
    }
    return null;
  }
}
