package understudy.xslt.syntax;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Expr;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.Assign;
import understudy.xslt.instruction.Choose;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;

/** The instructions for conditions, loops and variables, which all versions share. */
public final class ControlSyntax {
  private ControlSyntax() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction("if", ControlSyntax::conditional);
    vocabulary.instruction("choose", ControlSyntax::choose);
    vocabulary.instruction("for-each", ControlSyntax::forEach);
    vocabulary.instruction("variable", ControlSyntax::variable);
    // These are compiled by their parents, if at all.
    vocabulary.instruction("sort", (element, block) -> {});
    vocabulary.instruction("fallback", (element, block) -> {});
  }

  private static void conditional(StyleElement element, BlockBuilder block) {
    block.add(
        element,
        new Choose(new Expr[] {element.expression("test")}, new Instruction[] {element.branch()}));
  }

  public static void choose(StyleElement element, BlockBuilder block) {
    List<Expr> tests = new ArrayList<>();
    List<Instruction> bodies = new ArrayList<>();
    for (StyleElement when : element.children("when")) {
      tests.add(when.expression("test"));
      bodies.add(when.branch());
    }
    for (StyleElement otherwise : element.children("otherwise")) {
      bodies.add(otherwise.branch());
    }
    block.add(element, new Choose(tests.toArray(new Expr[0]), bodies.toArray(new Instruction[0])));
  }

  private static void forEach(StyleElement element, BlockBuilder block) {
    block.add(
        element, new ForEach(sorted(element, element.expression("select")), element.branch()));
  }

  /** The selected items in the order of the element's {@code xsl:sort} children. */
  public static Expr sorted(StyleElement element, Expr select) {
    Expr items = element.dialect().expressions().population(element, select);
    List<Sorted.SortKey> keys = sortKeys(element);
    return keys.isEmpty() ? items : new Sorted(items, keys);
  }

  public static List<Sorted.SortKey> sortKeys(StyleElement element) {
    List<Sorted.SortKey> keys = new ArrayList<>();
    for (StyleElement sort : element.children("sort")) {
      keys.add(element.dialect().expressions().sortKey(sort));
    }
    return keys;
  }

  public static void variable(StyleElement element, BlockBuilder block) {
    Expr value = element.dialect().constructors().value(element, block);
    block.declare(element.qName("name"), block.store(element, value), value.shape());
  }

  /** The steps that give a parameter's slot its default value. */
  public static Block defaultValue(StyleElement parameter, int slot) {
    BlockBuilder fallback = new BlockBuilder(parameter.scope());
    fallback.add(
        parameter, new Assign(slot, parameter.dialect().constructors().value(parameter, fallback)));
    return fallback.build();
  }
}
