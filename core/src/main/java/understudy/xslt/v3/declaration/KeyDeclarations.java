package understudy.xslt.v3.declaration;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Memo;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Axis;
import understudy.xdm.BaseUri;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.UntypedValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Collations;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.GroupKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Key;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.context.EffectiveValues;
import understudy.xslt.v3.context.GroupKeys;
import understudy.xslt.v3.context.Values;

/** {@code xsl:key} and {@code key()}, whose values compare as {@code eq} does. */
public final class KeyDeclarations {
  private KeyDeclarations() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.declaration("key", KeyDeclarations::declare);
    vocabulary
        .functions()
        .add(
            "fn:key($name as xs:string, $value as xs:anyAtomicType*, [$top as node()]) as node()*",
            Depends.ROOT,
            KeyDeclarations::find);
  }

  private static void declare(StyleElement element) {
    if ((element.attribute("use") == null) == element.content().isEmpty()) {
      throw element.error("XTSE1205", "xsl:key needs either a use attribute or content");
    }
    String uri =
        BaseUri.resolve(
            element.attribute("collation", element.defaultCollation()), element.baseUri());
    Coder coder =
        new Coder(
            uri,
            EffectiveValues.collation(element, uri, "XTSE1210"),
            element.flag("composite", false),
            element.isBackwardsCompatible());
    Key key =
        element
            .compiler()
            .components()
            .keys
            .computeIfAbsent(element.qName("name"), unused -> new Key(coder));
    Coder first = (Coder) key.coder();
    if (!first.uri.equals(uri) || first.isComposite != coder.isComposite) {
      throw element.error(
          first.uri.equals(uri) ? "XTSE1222" : "XTSE1220",
          "keys of one name must agree in collation and composite");
    }
    element
        .compiler()
        .define(
            () -> {
              Expr use = Values.standalone(element, "use");
              element.pattern("match").forEach(pattern -> key.add(pattern, use, element.slots()));
            });
  }

  private static Sequence find(Args args) {
    Map<QName, Key> keys = XsltFunctions.caller(args).compiler().components().keys;
    QName name = args.staticContext().expandOrFail(args.string(0), "", "XTDE1260");
    Key key = keys.get(name);
    if (key == null) {
      throw new XdmError(
          "XTDE1260", "there is no key named " + name + Hints.didYouMean(name, keys.keySet()));
    }
    Item origin = args.count() > 2 ? args.item(2) : args.context().itemOrNull();
    if (!(origin instanceof Node node) || node.root().kind() != NodeKind.DOCUMENT) {
      throw new XdmError("XTDE1270", "key() needs a node that is in a document");
    }
    Sequence found = key.find(args.get(1), node.root(), args.context());
    // The key's types are known only now that the document is indexed.
    Sequence converted = ((Coder) key.coder()).converted(args.get(1), args.context());
    if (converted.size() > args.get(1).size()) {
      found = key.find(converted, node.root(), args.context());
    }
    if (args.count() < 3 || node.parent() == null) {
      return found;
    }
    ItemBuffer within = new ItemBuffer();
    for (Item hit : found) {
      if (!Axis.ANCESTOR_OR_SELF.walk(
          (Node) hit, NodeTest.ANY, ancestor -> !ancestor.equals(node))) {
        within.add(hit);
      }
    }
    return within;
  }

  /** A string under the codepoint collation is its own code; other values are numbered. */
  private static final class Coder implements Key.Coder {
    private final String uri;
    private final Memo<Collation> collation;
    private final boolean isComposite;
    private final boolean comparesText;
    private final Memo<Set<AtomicType>> types = new Memo<>(HashSet::new);
    private final Memo<Map<GroupKey, String>> numbers = Memo.table();

    Coder(String uri, Collation collation, boolean isComposite, boolean comparesText) {
      this.uri = uri;
      this.collation = new Memo<>(collation::forTable);
      this.isComposite = isComposite;
      this.comparesText = comparesText;
    }

    @Override
    public void encode(Sequence value, Context context, Consumer<String> out) {
      Sequence atoms = value.atomize();
      if (isComposite) {
        out.accept(numbered(atoms, context));
        return;
      }
      for (Item atom : atoms) {
        Atomic key = comparesText ? StringValue.of(atom.stringValue()) : (Atomic) atom;
        if (key instanceof StringValue && uri.equals(Collations.CODEPOINT_URI)) {
          out.accept(key.stringValue());
        } else if (!Comparer.isNaN(key)) {
          if (key instanceof Numeric || key instanceof DateTimeValue) {
            context.environment().memo(types).add(key.type().primitive());
          }
          out.accept(numbered(key, context));
        }
      }
    }

    /** As in Saxon, an untyped value also finds the numbers or dates that it can be cast to. */
    Sequence converted(Sequence values, Context context) {
      ItemBuffer all = null;
      for (Item value : values) {
        for (AtomicType type :
            value instanceof UntypedValue
                ? context.environment().memo(types)
                : Set.<AtomicType>of()) {
          if (all == null) {
            all = new ItemBuffer();
            all.addAll(values);
          }
          all.addAll(Sequence.ofNullable(Casts.parse(value.stringValue(), type)));
        }
      }
      return all == null ? values : all;
    }

    private String numbered(Sequence atoms, Context context) {
      Map<GroupKey, String> codes = context.environment().memo(numbers);
      GroupKey key =
          GroupKeys.of(
              atoms,
              new Comparer(
                  context.environment().memo(collation), context.environment().timezone()));
      // No string holds the character zero.
      return codes.computeIfAbsent(key, unused -> "\0" + codes.size());
    }
  }
}
