package understudy.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.DecodingHost;
import understudy.host.FirstMatch;
import understudy.xdm.Node;
import understudy.xdm.XdmError;
import understudy.xml.Decoder;
import understudy.xml.XmlParser;

/** What came of fetching a file: one of bytes, text, a parsed document, or a failure. */
public final class Fetched {
  /** Where it came from, after any redirects. */
  final String uri;

  private byte @Nullable [] bytes;
  private @Nullable String charset;

  /** The encodings to try for XML. As the first, null stands for what the file declares. */
  private @Nullable String firstEncoding;

  private @Nullable String secondEncoding;
  private @Nullable String text;
  private @Nullable String failure;
  @Nullable Node document;

  private Fetched(String uri) {
    this.uri = uri;
  }

  /** {@code contentType} is the HTTP header, or empty. A charset that is unknown counts as none. */
  public static Fetched bytes(String uri, byte[] bytes, String contentType) {
    Fetched fetched = new Fetched(uri);
    fetched.bytes = bytes;
    List<String> label = FirstMatch.of(contentType, "charset=[\\s\"]*([\\w.:-]+)", true);
    if (label != null && DecodingHost.HOST.decode(new byte[0], label.get(1), false) != null) {
      fetched.charset = label.get(1);
    }
    fetched.firstEncoding = fetched.charset;
    return fetched;
  }

  /**
   * An HTTP response, read as Chrome read it. The browser decoded pages and stylesheets, and took
   * UTF-8 for want of a label that it knew. It gave libxml2 the bare bytes of any other file, so
   * there the file's own word comes first, and the status does not count.
   */
  public static Fetched asInChrome(
      Fetcher.Purpose purpose, String uri, int status, byte[] bytes, String contentType) {
    Fetched fetched = bytes(uri, bytes, contentType);
    if (purpose == Fetcher.Purpose.MODULE || purpose == Fetcher.Purpose.TEXT) {
      fetched.secondEncoding = "UTF-8";
    } else {
      fetched.firstEncoding = null;
      fetched.secondEncoding = fetched.charset;
    }
    boolean counts = status < 400 || (purpose == Fetcher.Purpose.DOCUMENT && fetched.isXml());
    return counts ? fetched : refused(uri, status);
  }

  public static Fetched refused(String uri, int status) {
    String advice = status == 404 ? "; check the address, and that the file was uploaded" : "";
    return failure(uri, "the server answered " + status + advice);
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

  /** Null unless the file came as bytes. */
  public byte @Nullable [] bytes() {
    return bytes;
  }

  public String xmlText() {
    if (bytes == null) {
      return givenText("FODC0002");
    }
    try {
      return Decoder.xml(bytes, firstEncoding, uri);
    } catch (XdmError error) {
      if (secondEncoding == null) {
        throw error;
      }
      try {
        return Decoder.xml(bytes, secondEncoding, uri);
      } catch (XdmError lessTelling) {
        throw error;
      }
    }
  }

  private boolean isXml() {
    try {
      XmlParser.parse(xmlText(), uri);
      return true;
    } catch (XdmError malformed) {
      return false;
    }
  }

  public String plainText(@Nullable String encoding) {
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
