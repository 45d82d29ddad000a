package understudy.xslt.v3.instruction;

import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.path.Items;
import understudy.expr.type.Typed;
import understudy.xdm.Item;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.MapMerger;
import understudy.xpath.v3.Calls;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.ValueTemplates;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.Copy;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.instruction.Text;
import understudy.xslt.run.Instruction;
import understudy.xslt.syntax.NodeSyntax;
import understudy.xslt.v3.context.Append;
import understudy.xslt.v3.context.Awaited;
import understudy.xslt.v3.context.Constructed;
import understudy.xslt.v3.context.Copies;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.context.XsltStaticContext;

/** The instructions that make text, copies, documents, namespaces and maps. */
public final class Construction {

  private Construction() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction(
        "value-of", (e, block) -> block.add(e, textNode(e, Values.simpleContent(e, block))));
    vocabulary.instruction(
        "text", (e, block) -> block.add(e, textNode(e, text(e, NodeSyntax.textOf(e), block))));
    vocabulary.instruction("copy", Construction::copy);
    vocabulary.instruction("copy-of", Construction::copyOf);
    vocabulary.instruction(
        "document", (e, block) -> block.add(e, new Append(block.captureDocument(e, e.body()))));
    vocabulary.instruction("namespace", Construction::namespace);
    vocabulary.instruction("map", Construction::map);
    vocabulary.instruction("map-entry", Construction::mapEntry);
  }

  /** Escaping can be disabled only on the way to a final result (§26.2). */
  private static Instruction textNode(StyleElement element, Expr value) {
    Text plain = new Text(value, false);
    Text raw = new Text(value, true);
    return element.flag("disable-output-escaping", false)
        ? (context, out) -> (Values.isTemporary(context) ? plain : raw).run(context, out)
        : plain;
  }

  /** Text in a stylesheet, which may be a value template. */
  public static Expr text(StyleElement parent, String text, BlockBuilder block) {
    StyleElement holder = parent.holderOf("expand-text");
    return holder != null && holder.flag("expand-text", false)
        ? ValueTemplates.parse(text, parent, new XsltStaticContext(parent, block.scope()), false)
        : Literal.of(text);
  }

  private static void copy(StyleElement element, BlockBuilder block) {
    Copy plain =
        NodeSyntax.copy(
            element,
            element.flag("copy-namespaces", true) ? Copies::namespaces : node -> Namespaces.NONE);
    boolean addsToTag =
        !element.children("attribute").isEmpty() || !element.children("namespace").isEmpty();
    Instruction copy =
        addsToTag
            ? withDocumentsApart(plain)
            : (context, out) -> Copies.shallow(plain, context, out);
    Expr select = element.optionalExpression("select");
    block.add(
        element,
        select == null
            ? copy
            : new ForEach(
                Typed.checked(
                    select,
                    Calls.type("item()?"),
                    "XTTE3180",
                    () -> "the item to copy",
                    element.location()),
                copy));
  }

  /** A document is built by itself, so that its attributes do not land on an element around it. */
  private static Instruction withDocumentsApart(Copy copy) {
    Instruction apart = new Append(new Constructed(copy, TreeInfo.UNKNOWN));
    return (context, out) ->
        context.itemOrNull() instanceof Node node && node.kind() == NodeKind.DOCUMENT
            ? apart.run(context, out)
            : Copies.shallow(copy, context, out);
  }

  private static void copyOf(StyleElement element, BlockBuilder block) {
    Expr select = Awaited.operand(element.expression("select"), element, block);
    boolean withNamespaces = element.flag("copy-namespaces", true);
    boolean withAccumulators = element.flag("copy-accumulators", false);
    block.add(
        element,
        (context, out) -> {
          for (Item item : select.evaluate(context)) {
            if (withAccumulators && item instanceof Node node) {
              Node copy = Copies.of(node, withNamespaces, context.environment().limits());
              Copies.remember(copy, node, context.environment());
              out.append(copy);
            } else {
              Copies.write(item, out, withNamespaces);
            }
          }
          return null;
        });
  }

  private static void namespace(StyleElement element, BlockBuilder block) {
    if (element.attribute("select") == null && element.content().isEmpty()) {
      throw element.error("XTSE0910", "xsl:namespace needs a select attribute or content");
    }
    Expr name = element.valueTemplate("name");
    Expr value = Values.simpleContent(element, block);
    block.add(
        element,
        (context, out) -> {
          String prefix = Whitespace.trim(name.asString(context));
          String uri = value.asString(context);
          checkBinding(prefix, uri);
          out.namespace(prefix, uri);
          return null;
        });
  }

  private static void checkBinding(String prefix, String uri) {
    if (prefix.equals("xmlns") || !(prefix.isEmpty() || XmlChars.isNcName(prefix))) {
      throw new XdmError("XTDE0920", XdmError.quote(prefix) + " cannot be a prefix");
    }
    if (uri.isEmpty()) {
      throw new XdmError("XTDE0930", "a namespace cannot be empty");
    }
    if (prefix.equals("xml") != uri.equals(Uris.XML)) {
      throw new XdmError(
          "XTDE0925", "the prefix xml and the namespace " + Uris.XML + " belong together");
    }
    if (uri.equals(Uris.XMLNS)) {
      throw new XdmError("XTDE0905", XdmError.quote(uri) + " cannot be a namespace");
    }
  }

  private static void map(StyleElement element, BlockBuilder block) {
    Expr content = Awaited.operand(Values.sequence(element, element.body(), block), element, block);
    Expr maps =
        Typed.checked(
            content,
            Calls.type("map(*)*"),
            "XTTE3375",
            () -> "the content of xsl:map",
            element.location());
    block.add(element, new Append(context -> merged(maps.evaluate(context))));
  }

  private static MapItem merged(Sequence maps) {
    return MapMerger.merge(
        maps,
        (key, earlier, later) -> {
          throw new XdmError("XTDE3365", "the map has two entries for " + key.describe());
        });
  }

  private static void mapEntry(StyleElement element, BlockBuilder block) {
    Expr key = element.expression("key");
    Expr value = Awaited.operand(Values.selectOrContent(element, block), element, block);
    block.add(
        element,
        new Append(
            context ->
                MapItem.EMPTY.put(
                    Items.atomic(key.evaluate(context), "the key"), value.evaluate(context))));
  }
}
