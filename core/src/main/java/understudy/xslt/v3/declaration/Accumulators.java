package understudy.xslt.v3.declaration;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Environment;
import understudy.expr.Memo;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.context.Copies;

/** A package's accumulators, the trees that they apply to, and the functions that read them. */
public final class Accumulators {
  private static final Memo<Map<Node, Set<QName>>> APPLICABLE = Memo.table();
  private static final StateKey<Map<QName, Components.Declared<Accumulator>>> TABLE =
      new StateKey<>(HashMap::new);

  private Accumulators() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.declaration("accumulator", Accumulators::declare);
    vocabulary
        .functions()
        .add(
            "fn:accumulator-before($name as xs:string) as item()*",
            Depends.ITEM,
            args -> read(args, false));
    vocabulary
        .functions()
        .add(
            "fn:accumulator-after($name as xs:string) as item()*",
            Depends.ITEM,
            args -> read(args, true));
  }

  private static Map<QName, Components.Declared<Accumulator>> table(Compiler compiler) {
    return compiler.state(TABLE);
  }

  private static void declare(StyleElement element) {
    Accumulator accumulator = new Accumulator(element);
    Components.declare(
        table(element.compiler()), element.qName("name"), element, accumulator, "XTSE3350");
    element.compiler().define(accumulator::define);
  }

  /** The names in an element's {@code use-accumulators}. */
  public static Set<QName> namesUsedBy(StyleElement element) {
    Set<QName> known = table(element.compiler()).keySet();
    List<String> tokens = Whitespace.tokens(element.attribute("use-accumulators", ""));
    if (tokens.size() == 1 && tokens.contains("#all")) {
      return known;
    }
    Set<QName> names = new HashSet<>();
    for (String token : tokens) {
      QName name = element.expand(token, "");
      if (!known.contains(name) || !names.add(name)) {
        throw element.error(
            "XTSE3300", XdmError.quote(token) + " is not an accumulator, or is named twice");
      }
    }
    return names;
  }

  /** Lets only some accumulators apply to a tree. Otherwise all do. */
  public static void restrict(Node node, Set<QName> names, Environment environment) {
    applicable(environment).computeIfAbsent(node.root(), unused -> new HashSet<>()).addAll(names);
  }

  private static Map<Node, Set<QName>> applicable(Environment environment) {
    return environment.memo(APPLICABLE);
  }

  private static Sequence read(Args args, boolean isAfter) {
    Map<QName, Components.Declared<Accumulator>> table =
        table(XsltFunctions.caller(args).compiler());
    QName name = args.staticContext().expandOrFail(args.string(0), "", "XTDE3340");
    Components.Declared<Accumulator> accumulator = table.get(name);
    if (accumulator == null) {
      throw new XdmError(
          "XTDE3340",
          "there is no accumulator named " + name + Hints.didYouMean(name, table.keySet()));
    }
    Item item = args.context().itemOrNull();
    if (!(item instanceof Node node)
        || node.kind() == NodeKind.ATTRIBUTE
        || node.kind() == NodeKind.NAMESPACE) {
      throw new XdmError(
          item == null ? "XTDE3350" : "XTTE3360",
          "accumulators have values only at nodes other than attributes and namespaces");
    }
    Node original = Copies.originOf(node, args.environment());
    Set<QName> allowed = applicable(args.environment()).get(original.root());
    if (allowed != null && !allowed.contains(name)) {
      throw new XdmError(
          "XTDE3362",
          "the accumulator "
              + name
              + " does not apply to this document; name it in use-accumulators");
    }
    return accumulator.value().valueAt(original, isAfter, args.context());
  }
}
