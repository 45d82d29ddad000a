package understudy.bridge.feature.select;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.CollectionFinder;
import understudy.collection.FileCollections;
import understudy.collection.Folders;
import understudy.load.Fetched;
import understudy.load.Loader;
import understudy.xdm.BaseUri;
import understudy.xdm.CollectionMember;
import understudy.xdm.Node;
import understudy.xdm.Resources;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/** Loads what an expression asks for. */
final class Documents implements Resources {
  /** Whether documents are to stay for the life of the page, as DOM documents. */
  boolean keeps;

  /** The evaluation that these are the resources of. */
  @Nullable SelectCall call;

  private final Nodes nodes;

  private @Nullable Loader loader;

  /** Without a loader, files are fetched synchronously. */
  Documents(Nodes nodes, @Nullable Loader loader) {
    this.nodes = nodes;

    this.loader = loader;
  }

  private Loader loader() {
    if (loader == null) {
      loader = Registry.SHARED.newJob(Registry.SHARED.fetcher(false)).loader();
    }
    return loader;
  }

  @Override
  public Node document(String uri) {
    DomNode page = (DomNode) Js.get(Js.global(), "document");
    int hash = uri.indexOf('#');
    if (page != null
        && hash >= 0
        && BaseUri.resolve(uri.substring(hash), page.baseUri()).equals(uri)) {
      return embedded(page, uri.substring(hash + 1), uri);
    }
    JsValue kept = Registry.SHARED.documents.get(uri);
    return kept != null ? view(kept) : keep(uri, loader().document(uri));
  }

  /** {@code doc('#id')}: the XML in a script element, or any other element itself. */
  private Node embedded(DomNode page, String id, String uri) {
    Node element = nodes.view(page).elementWithId(id);
    if (element == null) {
      throw new XdmError("FODC0002", "the page has no element with the id " + XdmError.quote(id));
    }
    if (!element.requireName().local().equals("script")) {
      return element;
    }
    JsValue kept = Registry.SHARED.documents.get(uri);
    return kept != null
        ? view(kept)
        : keep(
            uri, loader().parse(Fetched.text(uri, Whitespace.trim(element.stringValue())), false));
  }

  private Node keep(String uri, Node document) {
    if (!keeps) {
      return document;
    }
    JsValue dom = new JsValue(nodes.toDom(document));
    Registry.SHARED.documents.put(uri, dom);
    return view(dom);
  }

  private Node view(JsValue dom) {
    return nodes.view((DomNode) Objects.requireNonNull(dom.js()));
  }

  /** The default collection is empty, as in Frameless. */
  @Override
  public List<CollectionMember> collection(String uri) {
    SelectCall asking = Objects.requireNonNull(call);
    FileCollections files = new FileCollections(loader(), Folders.NONE);
    List<CollectionMember> found =
        new CollectionFinder(asking, value -> asking.fromJs.of(value.js()), files)
            .find(uri, asking.options);
    return found != null ? found : uri.isEmpty() ? List.of() : files.find(uri);
  }

  @Override
  public OnMiss onMiss() {
    return loader().onMiss();
  }

  @Override
  public String text(String uri, @Nullable String encoding) {
    return loader().text(uri, encoding);
  }
}
