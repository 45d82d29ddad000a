package understudy.xslt.syntax;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Environment;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.xdm.BaseUri;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;

/** The functions that XSLT adds to XPath, as far as all versions agree on them. */
public final class XsltFunctions {
  private static final Memo<Map<Node, Node>> MODULES_AS_DATA = Memo.table();

  private XsltFunctions() {}

  public static void register(Library lib) {
    lib.add("fn:current() as item()", Depends.CURRENT, args -> current(args.context()));
    lib.add("fn:generate-id([$arg as node()? := .]) as xs:string", XsltFunctions::generateId);
  }

  /** The stylesheet element in which a function is called. */
  public static StyleElement caller(Args args) {
    return (StyleElement) args.staticContext().origin();
  }

  public static Item current(Context context) {
    Item current = context.current();
    if (current == null) {
      throw new XdmError("XTDE1360", "there is no current item here");
    }
    return current;
  }

  private static Sequence generateId(Args args) {
    Node node = args.node(0);
    return node == null ? StringValue.EMPTY : StringValue.of(args.environment().generateId(node));
  }

  /**
   * {@code document()} (XSLT 3.0 §20.1).
   *
   * @param onFailure takes the error for a file that cannot be had; returning leaves it out
   * @param asData makes the document that a stylesheet module sees when it reads itself
   */
  public static Sequence document(
      Args args, Consumer<XdmError> onFailure, UnaryOperator<Node> asData) {
    Sequence references = args.get(0);
    Node baseNode = args.count() > 1 ? args.node(1) : null;
    ItemBuffer documents = new ItemBuffer();
    for (Item reference : references) {
      Node holder = baseNode != null ? baseNode : reference instanceof Node node ? node : null;
      try {
        Node found = fetch(args, args.context().conversions().string(reference), holder, asData);
        documents.addAll(Sequence.ofNullable(found));
      } catch (XdmError error) {
        onFailure.accept(error);
      }
    }
    return documents.inDocumentOrder();
  }

  private static @Nullable Node fetch(
      Args args, String reference, @Nullable Node holder, UnaryOperator<Node> asData) {
    int hash = reference.indexOf('#');
    String file = Whitespace.trim(hash < 0 ? reference : reference.substring(0, hash));
    Environment environment = args.environment();
    String base = holder == null ? args.staticContext().baseUri() : BaseUri.of(holder);
    Node module = caller(args).node().root();
    String uri = BaseUri.resolve(file, base);
    // The module may have no URL, or have been edited since it was loaded.
    boolean isModule = uri.equals(module.info().baseUri()) && (holder == null || !uri.isEmpty());
    Node document =
        isModule
            ? environment.memo(MODULES_AS_DATA).computeIfAbsent(module, asData)
            : environment.document(uri);
    return hash < 0 ? document : document.elementWithId(reference.substring(hash + 1));
  }
}
