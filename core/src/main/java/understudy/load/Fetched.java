package understudy.load;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xml.Decoder;

/** What came of fetching a file: one of bytes, text, a parsed document, or a failure. */
public final class Fetched {
  /** Where it came from, after any redirects. */
  final String uri;

  private byte @Nullable [] bytes;
  private @Nullable String charset;
  private @Nullable String text;
  private @Nullable String failure;
  @Nullable Node document;

  private Fetched(String uri) {
    this.uri = uri;
  }

  /** {@code contentType} is the HTTP header, or empty. */
  public static Fetched bytes(String uri, byte[] bytes, String contentType) {
    Fetched fetched = new Fetched(uri);
    fetched.bytes = bytes;
    int start = XmlChars.asciiLowerCase(contentType).indexOf("charset=");
    if (start >= 0) {
      String label =
          contentType.substring(
              start + "charset=".length(), (contentType + ";").indexOf(';', start));
      fetched.charset = Whitespace.trim(label.replace('"', ' '));
    }
    return fetched;
  }

  public static Fetched text(String uri, String text) {
    Fetched fetched = new Fetched(uri);
    // A decoder drops the byte-order mark, but Node's readFile keeps it.
    fetched.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return fetched;
  }

  public static Fetched document(String uri, Node document) {
    Fetched fetched = new Fetched(uri);
    fetched.document = document;
    return fetched;
  }

  public static Fetched failure(String uri, String cause) {
    Fetched fetched = new Fetched(uri);
    fetched.failure = cause;
    return fetched;
  }

  boolean hasFailed() {
    return failure != null;
  }

  String xmlText() {
    return bytes != null ? Decoder.xml(bytes, charset, uri) : givenText("FODC0002");
  }

  String plainText(@Nullable String encoding) {
    return bytes != null
        ? Decoder.text(bytes, charset != null ? charset : encoding, uri)
        : givenText("FOUT1170");
  }

  private String givenText(String errorCode) {
    if (text == null) {
      throw new XdmError(
          errorCode, "cannot load " + uri + ": " + (failure == null ? "it is not text" : failure));
    }
    return text;
  }
}
