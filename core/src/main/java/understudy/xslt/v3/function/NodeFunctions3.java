package understudy.xslt.v3.function;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Environment;
import understudy.expr.Library;
import understudy.functions.text.StandIns;
import understudy.host.FirstMatch;
import understudy.host.UrlHost;
import understudy.xdm.BaseUri;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.TypedString;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.context.Copies;

/** XSLT 3.0's functions on documents and nodes. */
public final class NodeFunctions3 {
  private static final String ENTITY = "($name as xs:string, [$node as node()]) as ";

  /** Instructions, comments and a document type, and then a start tag. */
  private static final String UP_TO_FIRST_TAG =
      "^\\s*(?:(?:<\\?[^>]*>|<!--[^-]*(?:-[^-]+)*-->|<!DOCTYPE[^>\\[]*(?:\\[[^\\]]*\\]\\s*)?>)\\s*)*"
          + "<[^?!\\s<>][^<>]*>";

  private NodeFunctions3() {}

  public static void register(Library lib) {
    lib.inline("fn:current() as item()", (args, staticContext) -> new CurrentItem());
    lib.add(
        "fn:document($uris as item()*, [$base as node()]) as node()*", NodeFunctions3::document);
    lib.add(
        "fn:stream-available($uri as xs:string?) as xs:boolean", NodeFunctions3::streamAvailable);
    registerCopying(lib);
    lib.add(
        "fn:unparsed-entity-uri" + ENTITY + "xs:anyURI",
        Depends.ITEM,
        args -> TypedString.anyUri(entity(args, "XTDE1370").systemId()));
    lib.add(
        "fn:unparsed-entity-public-id" + ENTITY + "xs:string",
        Depends.ITEM,
        args -> StringValue.of(entity(args, "XTDE1380").publicId()));
  }

  /** The two that need no stylesheet. */
  public static void registerCopying(Library lib) {
    lib.add(
        "fn:copy-of([$input as item()* := .]) as item()*",
        Depends.OTHER,
        args -> each(args, node -> copy(node, args.environment())));
    lib.add(
        "fn:snapshot([$input as item()* := .]) as item()*",
        Depends.OTHER,
        args -> each(args, node -> Copies.snapshot(node, args.environment())));
  }

  private static Sequence document(Args args) {
    for (Item reference : args.get(0)) {
      String written = reference.stringValue();
      int hash = written.indexOf('#');
      if (hash >= 0 && !XmlChars.isNcName(written.substring(hash + 1))) {
        throw new XdmError(
            "XTDE1160", "the fragment of " + XdmError.quote(written) + " cannot be an ID");
      }
      Item holder = args.count() > 1 ? args.item(1) : reference;
      if (holder instanceof Node node
          && node.root().kind() != NodeKind.DOCUMENT
          && UrlHost.HOST.resolve(written, BaseUri.of(node)) == null) {
        throw new XdmError("XTDE1162", "there is no base URI for " + XdmError.quote(written));
      }
    }
    return StandIns.load(args, NodeFunctions3::allDocuments, StandIns::blankDocument);
  }

  /**
   * Asks for every document before it reports the first failure, so that they load side by side.
   */
  private static Sequence allDocuments(Args args) {
    List<XdmError> failures = new ArrayList<>();
    Sequence documents = XsltFunctions.document(args, failures::add, args.environment()::prepare);
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
    return documents;
  }

  /** A stream is available if it begins well, whatever comes later (§18.1.3). */
  private static Sequence streamAvailable(Args args) {
    String uri = BaseUri.resolve(args.string(0), args.staticContext().baseUri());
    Environment environment = args.environment();
    return BooleanValue.of(
        args.item(0) != null
            && (holds(() -> environment.document(uri).isTrue())
                || holds(
                    () ->
                        FirstMatch.of(
                                environment.resources().text(uri, null), UP_TO_FIRST_TAG, false)
                            != null)));
  }

  private static boolean holds(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (XdmError unavailable) {
      return false;
    }
  }

  private static Node copy(Node node, Environment environment) {
    Node copy = Copies.of(node, true, environment.limits());
    Copies.remember(copy, node, environment);
    return copy;
  }

  private static Sequence each(Args args, UnaryOperator<Node> copier) {
    ItemBuffer copies = new ItemBuffer();
    for (Item item : args.get(0)) {
      copies.add(item instanceof Node node ? copier.apply(node) : item);
    }
    return copies;
  }

  private static TreeInfo.UnparsedEntity entity(Args args, String errorCode) {
    Item item = args.count() > 1 ? args.item(1) : args.context().itemOrNull();
    Node root = item instanceof Node node ? node.root() : null;
    if (root == null || root.kind() != NodeKind.DOCUMENT) {
      throw new XdmError(errorCode, "only a document has unparsed entities");
    }
    return root.info()
        .unparsedEntities()
        .getOrDefault(args.string(0), new TreeInfo.UnparsedEntity("", ""));
  }
}
