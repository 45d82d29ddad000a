package understudy.bridge.compiler;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.StringConcatFactory;
import java.util.ArrayList;
import java.util.List;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.classlib.impl.JCLPlugin;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.vm.spi.After;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and compiles Java's {@code +} on strings to JavaScript's. TeaVM would use a
 * {@code StringBuilder}, which copies every character twice.
 */
@After(JCLPlugin.class)
public final class ConcatenationPlugin implements TeaVMPlugin {
  /** In the recipe of a concatenation, this stands for the next operand. */
  private static final char OPERAND = 1;

  /** This stands for the next constant that could not be written in the recipe. */
  private static final char CONSTANT = 2;

  @Override
  public void install(TeaVMHost host) {
    if (host.getExtension(TeaVMJavaScriptHost.class) != null) {
      host.add(
          new MethodReference(
              StringConcatFactory.class,
              "makeConcatWithConstants",
              MethodHandles.Lookup.class,
              String.class,
              MethodType.class,
              String.class,
              Object[].class,
              CallSite.class),
          ConcatenationPlugin::concatenation);
    }
  }

  private static ValueEmitter concatenation(DynamicCallSite site, ProgramEmitter code) {
    String recipe = site.getBootstrapArguments().get(0).getString();
    List<ValueEmitter> pieces = new ArrayList<>();
    int operands = 0;
    int constants = 0;
    for (int start = 0, end; start < recipe.length(); start = end) {
      end = start + 1;
      if (recipe.charAt(start) == OPERAND) {
        pieces.add(
            text(
                site.getArguments().get(operands),
                site.getCalledMethod().parameterType(operands++),
                code));
      } else if (recipe.charAt(start) == CONSTANT) {
        pieces.add(code.constant(site.getBootstrapArguments().get(++constants).getString()));
      } else {
        while (end < recipe.length()
            && recipe.charAt(end) != OPERAND
            && recipe.charAt(end) != CONSTANT) {
          end++;
        }
        pieces.add(code.constant(recipe.substring(start, end)));
      }
    }
    // JavaScript would add two nulls as numbers, so a literal comes among the first two pieces.
    boolean startsWithLiteral =
        recipe.charAt(0) != OPERAND || (recipe.length() > 1 && recipe.charAt(1) != OPERAND);
    ValueEmitter result = startsWithLiteral ? pieces.remove(0) : code.constant("");
    for (ValueEmitter piece : pieces) {
      result =
          code.invoke(
              new MethodReference(
                  NativeText.class, "join", String.class, String.class, String.class),
              result,
              piece);
    }
    return result;
  }

  private static ValueEmitter text(ValueEmitter operand, ValueType type, ProgramEmitter code) {
    ValueType string = ValueType.parse(String.class);
    if (type.equals(string)) {
      return operand;
    }
    boolean isNarrow = type == ValueType.BYTE || type == ValueType.SHORT;
    ValueType parameter =
        type instanceof ValueType.Primitive
            ? isNarrow ? ValueType.INTEGER : type
            : ValueType.parse(Object.class);
    return code.invoke(
        new MethodReference(String.class.getName(), "valueOf", parameter, string), operand);
  }
}
