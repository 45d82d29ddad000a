package understudy.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import understudy.load.Loader;
import understudy.xdm.BaseUri;
import understudy.xdm.CollectionMember;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;

/** Finds the files of a collection, for one job. */
public final class FileCollections {
  private static final CollectionQuery NO_QUERY = new CollectionQuery("");

  private final Loader loader;
  private final Folders folders;

  public FileCollections(Loader loader, Folders folders) {
    this.loader = loader;
    this.folders = folders;
  }

  /** One file, as a member. */
  public CollectionMember file(String uri) {
    return new FileMember(uri, NO_QUERY, loader);
  }

  /** The URI is that of a folder, or of a {@code <collection>} of {@code <doc href>} elements. */
  public List<CollectionMember> find(String uri) {
    if (uri.isEmpty()) {
      throw new XdmError(
          "FODC0002", "there is no default collection; a collectionFinder can give one");
    }
    int mark = (uri + "?").indexOf('?');
    String place = uri.substring(0, mark);
    CollectionQuery query =
        mark < uri.length() ? new CollectionQuery(uri.substring(mark + 1)) : NO_QUERY;
    if (query.unsupported() != null) {
      loader.warn(
          "a collection's parameter '"
              + query.unsupported()
              + "' is not supported, and is ignored");
    }
    List<Folders.Entry> entries = folders.list(loader.locate(place), query.isSet("recurse"));
    if (entries != null) {
      return selected(entries, query);
    }
    boolean isOnTheWeb = uri.startsWith("http:") || uri.startsWith("https:");
    if (isOnTheWeb && query.isForFolder()) {
      throw new XdmError(
          "FODC0002",
          "cannot list "
              + place
              + ": only folders on disk can be listed, in Node; give a collectionFinder");
    }
    return listed(isOnTheWeb ? uri : place, query);
  }

  private List<CollectionMember> selected(List<Folders.Entry> entries, CollectionQuery query) {
    Predicate<String> isWanted = query.nameTest();
    List<CollectionMember> members = new ArrayList<>();
    for (Folders.Entry entry : entries) {
      if (isWanted.test(entry.name())) {
        FileMember file = new FileMember(entry.uri(), query, loader);
        members.add(query.isSet("metadata") ? new FileMetadata(file, entry) : file);
      }
    }
    return members;
  }

  private List<CollectionMember> listed(String uri, CollectionQuery query) {
    Node list = loader.document(uri).outermostElement();
    if (list == null || !list.requireName().is("", "collection")) {
      throw new XdmError(
          "FODC0004", uri + " is neither a folder nor a <collection> of <doc href> elements");
    }
    List<CollectionMember> members = new ArrayList<>();
    list.walkChildren(
        NodeTest.of(NodeKind.ELEMENT),
        doc -> {
          String href = doc.attributeValue(QName.of("href"));
          if (href == null || !doc.requireName().is("", "doc")) {
            throw new XdmError(
                "FODC0004", "the <collection> in " + uri + " may hold only <doc href> elements");
          }
          return members.add(new FileMember(BaseUri.resolve(href, BaseUri.of(doc)), query, loader));
        });
    return members;
  }
}
