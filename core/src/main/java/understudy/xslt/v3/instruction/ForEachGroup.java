package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Loop;
import understudy.xslt.run.Work;
import understudy.xslt.syntax.ControlSyntax;
import understudy.xslt.v3.context.Ambient;

/** {@code xsl:for-each-group} (XSLT 3.0 §14). */
public record ForEachGroup(
    Expr select, Partition partition, List<Sorted.SortKey> sortKeys, Instruction body)
    implements Instruction {
  private static final Ambient<Group> CURRENT = new Ambient<>();

  /** Groups that start or end with a pattern have no key. */
  record Group(ItemBuffer items, @Nullable Sequence key) {}

  /** Sorts the item in focus into the groups. A new one is made for each run of the instruction. */
  interface Sorter {
    void add(Context focus, List<Group> groups);
  }

  interface Partition {
    Sorter start(Context outer);
  }

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction("for-each-group", ForEachGroup::compile);
    vocabulary
        .functions()
        .add(
            "fn:current-group() as item()*",
            Depends.CURRENT,
            args -> CURRENT.require(args.context(), "XTDE1061", "current group").items);
    vocabulary
        .functions()
        .add(
            "fn:current-grouping-key() as xs:anyAtomicType*",
            Depends.CURRENT,
            ForEachGroup::currentKey);
  }

  private static Sequence currentKey(Args args) {
    Sequence key = CURRENT.require(args.context(), "XTDE1071", "current group").key;
    if (key == null) {
      throw new XdmError("XTDE1071", "groups that are found by a pattern have no key");
    }
    return key;
  }

  private static void compile(StyleElement element, BlockBuilder block) {
    block.add(
        element,
        new ForEachGroup(
            element.expression("select"),
            Partitions.of(element),
            ControlSyntax.sortKeys(element),
            element.body()));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Sequence population = select.evaluate(context);
    List<Group> groups = new ArrayList<>();
    Sorter sorter = partition.start(context);
    Context loop = ForEach.withoutRule(context);
    for (int i = 0, size = population.size(); i < size; i++) {
      sorter.add(loop.focusCurrent(population.get(i), i + 1, size), groups);
    }
    int size = groups.size();
    Integer[] order =
        Sorted.indexes(
            sortKeys,
            size,
            context,
            i ->
                CURRENT
                    .set(loop, groups.get(i))
                    .focusCurrent(groups.get(i).items.get(0), i + 1, size));
    ItemBuffer firsts = new ItemBuffer();
    for (int index : order) {
      firsts.add(groups.get(index).items.get(0));
    }
    return new Loop(firsts, loop) {
      @Override
      protected @Nullable Work visit(Context focus) {
        return body.run(CURRENT.set(focus, groups.get(order[focus.position() - 1])), out);
      }
    }.run();
  }
}
