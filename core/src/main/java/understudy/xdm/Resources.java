package understudy.xdm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where documents and texts come from. URIs are absolute where a base was known. */
public interface Resources {
  /** Has nothing. */
  Resources NONE =
      new Resources() {
        @Override
        public Node document(String uri) {
          throw new XdmError("FODC0002", "cannot load " + uri + ": there is no loader");
        }

        @Override
        public String text(String uri, @Nullable String encoding) {
          throw new XdmError("FOUT1170", "cannot load " + uri + ": there is no loader");
        }
      };

  /** The document node of an XML file. A failure is an {@link XdmError}. */
  Node document(String uri);

  /** A stylesheet module. Users' loaders may ask for the reference as it was written. */
  default Node module(String href, String baseUri) {
    return document(BaseUri.resolve(href, baseUri));
  }

  String text(String uri, @Nullable String encoding);

  /** A collection; the empty URI names the default one. */
  default List<CollectionMember> collection(String uri) {
    throw new XdmError(
        "FODC0002",
        uri.isEmpty()
            ? "there is no default collection"
            : "there is no collection " + XdmError.quote(uri));
  }

  /** What a run may do about a file that fails with {@link XdmError#NOT_YET}. */
  enum OnMiss {
    STOP,
    /** The run will be repeated, so it may as well go on to learn what else it needs. */
    GO_ON_WITH_BLANK,
    /** The same, after blanks have made a run fail. */
    GO_ON_WITH_LIKE_FILE
  }

  default OnMiss onMiss() {
    return OnMiss.STOP;
  }
}
