package understudy.xquery.update;

import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.UriReference;

/** {@code fn:put}, which asks whoever runs the query to store a node. */
public final class Put {
  public static final String NAME = "fn:put";

  private Put() {}

  public static void register(Library lib) {
    lib.add(
        NAME + "($node as node(), $uri as xs:string?) as empty-sequence()",
        Depends.OTHER,
        Put::put);
  }

  private static Sequence put(Args args) {
    Node node = (Node) args.get(0).get(0);
    if (node.kind() != NodeKind.DOCUMENT && node.kind() != NodeKind.ELEMENT) {
      throw new XdmError("FOUP0001", "only a document or an element can be stored");
    }
    if (UriReference.parse(args.string(1)) == null || args.string(1).indexOf('\\') >= 0) {
      throw new XdmError("FOUP0002", XdmError.quote(args.string(1)) + " is not a URI");
    }
    String uri = BaseUri.resolve(args.string(1), args.staticContext().baseUri());
    return PendingUpdates.of(args.context()).add(Update.ofValue(Update.Kind.PUT, node, uri));
  }
}
