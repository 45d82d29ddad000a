package understudy.xslt.v3.suite;

import java.io.File;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import understudy.collection.FileCollections;
import understudy.collection.Folders;
import understudy.load.Fetched;
import understudy.load.Loader;
import understudy.suite.Element;
import understudy.suite.FileFetcher;
import understudy.xdm.CollectionMember;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.Resources;
import understudy.xml.StrictSyntax;

/** The files of one case, some of them under URIs that the catalog gives them. */
final class CaseResources implements Resources {
  private final XsltCase testCase;
  private final Loader loader =
      new Loader(new FileFetcher(), Limits.DEFAULT, warning -> {}, StrictSyntax.INSTANCE);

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

  private static List<Folders.Entry> list(String uri, boolean recurses) {
    File[] files =
        uri.startsWith("file:") ? new File(URI.create(uri)).listFiles(File::isFile) : null;
    return files == null
        ? null
        : Arrays.stream(files)
            .map(
                file ->
                    new Folders.Entry(
                        file.toPath().toUri().toString(),
                        file.getName(),
                        (double) file.length(),
                        (double) file.lastModified()))
            .collect(Collectors.toList());
  }

  @Override
  public List<CollectionMember> collection(String uri) {
    Element collection = find("collection", uri.isEmpty() ? testCase.element().uri("none") : uri);
    if (collection == null) {
      return new FileCollections(loader, CaseResources::list).find(uri);
    }
    ItemBuffer documents = new ItemBuffer();
    collection.children("source").forEach(source -> documents.add(source(source)));
    return CollectionMember.ofItems(documents);
  }
}
