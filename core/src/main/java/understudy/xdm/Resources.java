package understudy.xdm;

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
  default Sequence collection(String uri) {
    throw new XdmError("FODC0002", "there is no collection " + XdmError.quote(uri));
  }
}
