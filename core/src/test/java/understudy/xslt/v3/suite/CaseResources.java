package understudy.xslt.v3.suite;

import java.util.List;
import understudy.load.Fetched;
import understudy.load.Loader;
import understudy.suite.Element;
import understudy.suite.FileFetcher;
import understudy.xdm.CollectionMember;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Node;
import understudy.xdm.Resources;

/** The files of one case, some of them under URIs that the catalog gives them. */
final class CaseResources implements Resources {
  private final XsltCase testCase;
  private final Loader loader = FileFetcher.loader();

  CaseResources(XsltCase testCase) {
    this.testCase = testCase;
  }

  private Element find(String kind, String uri) {
    return testCase.all(kind).stream()
        .filter(entry -> entry.get("uri") != null && entry.uri("uri").equals(uri))
        .findFirst()
        .orElse(null);
  }

  Node source(Element source) {
    String[] parts = source.uri("file").split("#");
    if (parts.length > 1) {
      return loader.document(parts[0]).elementWithId(parts[1]);
    }
    return source.get("file") != null
        ? loader.document(source.uri("file"))
        : loader.parse(
            Fetched.text(
                source.node().info().baseUri(), source.child("content").text().stripLeading()),
            false);
  }

  @Override
  public Node document(String uri) {
    Element source = find("source", uri);
    return source == null ? loader.document(uri) : source(source);
  }

  @Override
  public String text(String uri, String encoding) {
    Element resource = find("resource", uri);
    return resource == null
        ? loader.text(uri, encoding)
        : loader.text(
            resource.uri("file"),
            resource.get("encoding") == null ? encoding : resource.get("encoding"));
  }

  @Override
  public List<CollectionMember> collection(String uri) {
    Element collection = find("collection", uri.isEmpty() ? testCase.element().uri("none") : uri);
    if (collection == null) {
      return Resources.super.collection(uri);
    }
    ItemBuffer documents = new ItemBuffer();
    collection.children("source").forEach(source -> documents.add(source(source)));
    return CollectionMember.ofItems(documents);
  }
}
