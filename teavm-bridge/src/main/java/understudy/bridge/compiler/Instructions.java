package understudy.bridge.compiler;

import java.util.ArrayList;
import java.util.List;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;

/** Lists instructions for a plugin, which can then change them. */
final class Instructions {
  private Instructions() {}

  /** None for a class of TeaVM's own. */
  static List<Instruction> ofOurs(ClassHolder type) {
    List<Instruction> all = new ArrayList<>();
    for (MethodHolder method : type.getMethods()) {
      if (type.getName().startsWith("understudy.") && method.getProgram() != null) {
        all.addAll(of(method.getProgram()));
      }
    }
    return all;
  }

  static List<Instruction> of(Program program) {
    List<Instruction> all = new ArrayList<>();
    program.getBasicBlocks().forEach(block -> block.forEach(all::add));
    return all;
  }
}
