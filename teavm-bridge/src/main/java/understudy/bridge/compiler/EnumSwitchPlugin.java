package understudy.bridge.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.SwitchInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.model.util.ProgramUtils;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and makes a switch on an enum test the ordinal itself. In case the enum is
 * compiled again alone, javac goes through a table, which a program would fill as it starts.
 */
public final class EnumSwitchPlugin implements TeaVMPlugin {
  private static final String TABLE = "$SwitchMap$";

  @Override
  public void install(TeaVMHost host) {
    host.add((type, context) -> transform(type, context.getHierarchy().getClassSource()));
  }

  private static void transform(ClassHolder type, ClassReaderSource classes) {
    Instructions.ofOurs(type)
        .forEach(
            instruction -> {
              if (instruction instanceof GetFieldInstruction table
                  && table.getField().getFieldName().startsWith(TABLE)) {
                bypass(table, classes);
              }
            });
  }

  /** Leaves a switch as it is if its operand has branches. */
  private static void bypass(GetFieldInstruction table, ClassReaderSource classes) {
    Instruction last = table.getBasicBlock().getLastInstruction();
    if (last instanceof SwitchInstruction choice
        && last.getPrevious() instanceof GetElementInstruction lookUp
        && lookUp.getPrevious() instanceof UnwrapArrayInstruction unwrap
        && unwrap.getArray() == table.getReceiver()) {
      Map<Integer, Integer> ordinals = ordinalsByCase(table.getField(), classes);
      choice
          .getEntries()
          .forEach(
              entry ->
                  entry.setCondition(Objects.requireNonNull(ordinals.get(entry.getCondition()))));
      choice.setCondition(lookUp.getIndex());
      List.of(table, unwrap, lookUp).forEach(Instruction::delete);
    }
  }

  /** Reads the statements {@code table[CONSTANT.ordinal()] = number} that fill the table. */
  private static Map<Integer, Integer> ordinalsByCase(
      FieldReference table, ClassReaderSource classes) {
    MethodDescriptor initializer = new MethodDescriptor("<clinit>", void.class);
    Map<Integer, Integer> ordinals = new HashMap<>();
    boolean isInTable = false;
    int ordinal = 0;
    for (Instruction instruction :
        Instructions.of(
            ProgramUtils.copy(
                classes.get(table.getClassName()).getMethod(initializer).getProgram()))) {
      if (instruction instanceof GetFieldInstruction read) {
        if (read.getField().getFieldName().startsWith(TABLE)) {
          isInTable = read.getField().equals(table);
        } else {
          ordinal = ordinalOf(read.getField(), classes);
        }
      } else if (isInTable && instruction instanceof IntegerConstantInstruction number) {
        ordinals.put(number.getConstant(), ordinal);
      }
    }
    return ordinals;
  }

  private static int ordinalOf(FieldReference constant, ClassReaderSource classes) {
    return classes.get(constant.getClassName()).getFields().stream()
        .filter(field -> field.hasModifier(ElementModifier.ENUM))
        .map(FieldReader::getName)
        .toList()
        .indexOf(constant.getFieldName());
  }
}
