package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Loop;
import understudy.xslt.run.Work;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.context.Ambient;

/**
 * {@code xsl:merge} (XSLT 3.0 §15). Without streaming, merging is a stable sort of all the inputs.
 */
public record Merge(List<MergeSource> sources, Instruction action) implements Instruction {
  private static final Ambient<Group> CURRENT = new Ambient<>();

  record Entry(Item item, MergeSource source, List<@Nullable Atomic> keys) {}

  private record Group(List<Entry> entries, List<MergeSource> sources) {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction("merge", Merge::compile);
    vocabulary
        .functions()
        .add(
            "fn:current-merge-group([$source as xs:string]) as item()*",
            Depends.CURRENT,
            Merge::currentGroup);
    vocabulary
        .functions()
        .add("fn:current-merge-key() as xs:anyAtomicType*", Depends.CURRENT, Merge::currentKey);
  }

  /** Unlike the current group, the merge group does not reach into called templates. */
  private static Group current(Args args, String errorCode) {
    for (StyleElement outer = XsltFunctions.caller(args); outer != null; outer = outer.parent()) {
      if (outer.is("merge-action")) {
        return CURRENT.require(args.context(), errorCode, "merge group");
      }
    }
    throw new XdmError(errorCode, "there is a merge group only within xsl:merge-action");
  }

  private static Sequence currentGroup(Args args) {
    Group group = current(args, "XTDE3480");
    List<MergeSource> wanted = new ArrayList<>(group.sources);
    wanted.removeIf(source -> args.count() > 0 && !args.string(0).equals(source.name()));
    if (wanted.isEmpty()) {
      throw new XdmError(
          "XTDE3490", "there is no merge source named " + XdmError.quote(args.string(0)));
    }
    ItemBuffer items = new ItemBuffer();
    for (Entry entry : group.entries) {
      if (wanted.contains(entry.source)) {
        items.add(entry.item);
      }
    }
    return items;
  }

  private static Sequence currentKey(Args args) {
    ItemBuffer keys = new ItemBuffer();
    current(args, "XTDE3510")
        .entries
        .get(0)
        .keys
        .forEach(key -> keys.addAll(Sequence.ofNullable(key)));
    return keys;
  }

  private static void compile(StyleElement element, BlockBuilder block) {
    List<MergeSource> sources = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (StyleElement child : element.children("merge-source")) {
      MergeSource source = new MergeSource(child);
      sources.add(source);
      if (source.name() != null && !names.add(source.name())) {
        throw child.error("XTSE3190", "two merge sources are named " + source.name());
      }
      if (source.keys().size() != sources.get(0).keys().size()) {
        throw child.error("XTSE2200", "every merge source must have the same number of keys");
      }
    }
    List<StyleElement> actions = element.children("merge-action");
    if (actions.isEmpty()) {
      throw element.error("XTSE0010", "xsl:merge needs an xsl:merge-action");
    }
    block.add(element, new Merge(sources, actions.get(0).body()));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    List<Map<String, String>> options = sources.get(0).options(context);
    Comparator<Entry> order = order(options, context);
    List<Entry> entries = new ArrayList<>();
    for (MergeSource source : sources) {
      if (!source.options(context).equals(options)) {
        throw new XdmError(
            "XTDE2210", "the keys of the merge sources are ordered in different ways");
      }
    }
    sources.forEach(source -> source.read(context, options, order, entries));
    entries.sort(order);
    List<List<Entry>> groups = new ArrayList<>();
    ItemBuffer firsts = new ItemBuffer();
    for (int i = 0; i < entries.size(); i++) {
      if (i == 0 || order.compare(entries.get(i - 1), entries.get(i)) != 0) {
        groups.add(new ArrayList<>());
        firsts.add(entries.get(i).item);
      }
      groups.get(groups.size() - 1).add(entries.get(i));
    }
    return new Loop(firsts, ForEach.withoutRule(context)) {
      @Override
      protected @Nullable Work visit(Context focus) {
        return action.run(
            CURRENT.set(focus, new Group(groups.get(focus.position() - 1), sources)), out);
      }
    }.run();
  }

  private Comparator<Entry> order(List<Map<String, String>> options, Context context) {
    List<Comparator<@Nullable Atomic>> orders = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      orders.add(sources.get(0).keys().get(i).comparator(options.get(i), context, "XTTE2230"));
    }
    return (a, b) -> {
      int result = 0;
      for (int i = 0; i < orders.size() && result == 0; i++) {
        result = orders.get(i).compare(a.keys.get(i), b.keys.get(i));
      }
      return result;
    };
  }
}
