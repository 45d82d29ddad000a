package understudy.bridge.compiler;

import java.util.Comparator;
import java.util.Map;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.jso.impl.JSOPlugin;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodHandle;
import org.teavm.model.MethodHandleType;
import org.teavm.model.MethodReference;
import org.teavm.model.RuntimeConstant;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.vm.spi.Before;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and gives our JavaScript smaller and quicker collections than TeaVM's own. It
 * also leaves out {@code requireNonNull}, as TeaVM does every other null check.
 */
@Before(JSOPlugin.class)
public final class LibraryPlugin implements TeaVMPlugin {
  private static final String LIBRARY = "understudy.bridge.compiler.library.";
  private static final Map<String, String> STAND_INS =
      Map.of(
          "java.util.ArrayList", LIBRARY + "LeanList",
          "java.util.HashMap", LIBRARY + "LeanMap",
          "java.util.HashSet", LIBRARY + "LeanSet");

  @Override
  public void install(TeaVMHost host) {
    if (host.getExtension(TeaVMJavaScriptHost.class) != null) {
      host.add((type, context) -> Instructions.ofOurs(type).forEach(LibraryPlugin::transform));
    }
  }

  private static void transform(Instruction instruction) {
    if (instruction instanceof ConstructInstruction creation) {
      creation.setType(standIn(creation.getType()));
    } else if (instruction instanceof InvokeInstruction call) {
      redirect(call);
    } else if (instruction instanceof InvokeDynamicInstruction lambda) {
      lambda.getBootstrapArguments().replaceAll(LibraryPlugin::redirected);
    }
  }

  private static String standIn(String type) {
    return STAND_INS.getOrDefault(type, type);
  }

  private static void redirect(InvokeInstruction call) {
    MethodReference method = call.getMethod();
    String name = method.getClassName() + "." + method.getName();
    if (name.equals("java.util.Objects.requireNonNull") && call.getReceiver() != null) {
      AssignInstruction copy = new AssignInstruction();
      copy.setAssignee(call.getArguments().get(0));
      copy.setReceiver(call.getReceiver());
      call.replace(copy);
    } else if (name.equals("java.lang.System.arraycopy")) {
      // TeaVM's own variant, which does not compare the classes of the arrays.
      call.setMethod(
          new MethodReference(method.getClassName(), "fastArraycopy", method.getSignature()));
    } else if (name.equals("java.util.Arrays.sort")
        && method.parameterType(method.parameterCount() - 1).isObject(Comparator.class)) {
      call.setMethod(new MethodReference(LIBRARY + "MergeSort", method.getDescriptor()));
    } else {
      call.setMethod(new MethodReference(standIn(method.getClassName()), method.getDescriptor()));
    }
  }

  /** Serves {@code ArrayList::new}. */
  private static RuntimeConstant redirected(RuntimeConstant argument) {
    if (argument.getKind() != RuntimeConstant.METHOD_HANDLE
        || argument.getMethodHandle().getKind() != MethodHandleType.INVOKE_CONSTRUCTOR) {
      return argument;
    }
    MethodHandle handle = argument.getMethodHandle();
    return new RuntimeConstant(
        MethodHandle.constructorCaller(
            standIn(handle.getClassName()), handle.getName(), handle.signature()));
  }
}
