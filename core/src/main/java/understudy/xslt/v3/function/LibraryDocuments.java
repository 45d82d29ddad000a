package understudy.xslt.v3.function;

import java.util.Map;
import java.util.Objects;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.StateKey;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.declaration.Conflicts;

/** Lets a used package read documents under its own rules for white space (XSLT 3.0 §4.3). */
public final class LibraryDocuments {
  private static final StateKey<Memo<Map<String, Node>>> BY_URI = new StateKey<>(Memo::table);

  private LibraryDocuments() {}

  /** Wraps functions that the library has already. */
  public static void register(Library lib) {
    wrap(lib, "doc", "($uri as xs:string?) as document-node()?");
    wrap(lib, "document", "($uris as item()*, [$base as node()]) as node()*");
    wrap(lib, "collection", "([$arg as xs:string?]) as item()*");
  }

  private static void wrap(Library lib, String name, String parameters) {
    Definition shared = Objects.requireNonNull(lib.find(new QName("", Uris.FN, name), 1));
    Definition.Body load = Objects.requireNonNull(shared.body());
    lib.add(
        "fn:" + name + parameters, shared.dependencies(), args -> forCaller(load.call(args), args));
  }

  private static Sequence forCaller(Sequence loaded, Args args) {
    Compiler own = XsltFunctions.caller(args).compiler();
    Compiler top = own;
    for (Compiler user = own.user(); user != null; user = user.user()) {
      top = user;
    }

    if (own == top || !(Conflicts.hasSpaceRules(own) || Conflicts.hasSpaceRules(top))) {
      return loaded;
    }
    Map<String, Node> known = args.environment().memo(own.state(BY_URI));
    ItemBuffer items = new ItemBuffer();
    for (Item item : loaded) {
      String uri =
          item instanceof Node node && node.kind() == NodeKind.DOCUMENT
              ? node.info().documentUri()
              : "";
      items.add(uri.isEmpty() ? item : known.computeIfAbsent(uri, unused -> read(uri, own, args)));
    }
    return items;
  }

  private static Node read(String uri, Compiler reader, Args args) {
    Node document = args.environment().resources().document(uri);
    return reader.dialect().running().stripped(document, reader.components().spaceRules);
  }
}
