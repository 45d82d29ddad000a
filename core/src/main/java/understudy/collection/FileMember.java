package understudy.collection;

import java.util.function.Function;
import understudy.functions.json.JsonFunctions;
import understudy.host.TextBuffer;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.xdm.AtomicType;
import understudy.xdm.CollectionMember;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.BinaryValue;

/** A file of a collection. As in Saxon, its name or else its start tells what it holds. */
record FileMember(String uri, CollectionQuery query, Loader loader) implements CollectionMember {
  private static final String XML = "application/xml";
  private static final String BINARY = "application/octet-stream";
  private static final int ENOUGH_TO_TELL = 8;

  @Override
  public void prefetch() {
    loader.start(request());
  }

  @Override
  public Sequence value(Function<String, Node> documents) {
    try {
      return load(documents);
    } catch (XdmError error) {
      String onError = query.get("on-error");
      boolean isForgiven = onError.equals("ignore") || onError.equals("warning");
      if (!isForgiven || error.hasCode(XdmError.NOT_YET)) {
        throw error;
      }
      if (onError.equals("warning")) {
        loader.warn("a file is left out of a collection: " + error.getMessage());
      }
      return Sequence.empty();
    }
  }

  private Sequence load(Function<String, Node> documents) {
    String type = contentType();
    if (type.endsWith("xml") || type.endsWith("html") || type.startsWith(XML)) {
      return documents.apply(uri);
    }
    if (type.endsWith("json")) {
      return JsonFunctions.parseFile(loader.text(uri, null), uri);
    }
    byte[] bytes = loader.file(request()).bytes();
    return bytes == null || type.startsWith("text/")
        ? StringValue.of(loader.text(uri, null))
        : new BinaryValue(octets(bytes, bytes.length), AtomicType.BASE64_BINARY);
  }

  String contentType() {
    String declared = declaredType();
    if (!declared.isEmpty()) {
      return declared;
    }
    byte[] bytes = loader.file(request()).bytes();
    String start =
        bytes == null
            ? loader.xmlText(uri)
            : octets(bytes, Math.min(bytes.length, ENOUGH_TO_TELL))
                .replace("\u00EF\u00BB\u00BF", "");
    // On the web an address need not say what it is, and Saxon would go by the server's word.
    boolean isMarkup =
        start.startsWith("<?xml")
            || start.startsWith("<!")
            || start.startsWith("<html")
            || (start.startsWith("<") && !uri.startsWith("file:"));
    return isMarkup ? XML : BINARY;
  }

  /** Empty if only the content can tell. */
  private String declaredType() {
    if (!query.get("content-type").isEmpty()) {
      return query.get("content-type");
    }
    return switch (XmlChars.asciiLowerCase(uri.substring(uri.lastIndexOf('.') + 1))) {
      case "xml", "xsl", "xslt", "xsd", "atom", "html", "xhtml" -> XML;
      case "json" -> "application/json";
      case "txt" -> "text/plain";
      default -> "";
    };
  }

  private Fetcher.Request request() {
    String type = declaredType();
    boolean isText = type.equals("text/plain") || type.endsWith("json");
    return Fetcher.Request.of(uri, isText ? Fetcher.Purpose.TEXT : Fetcher.Purpose.DOCUMENT);
  }

  private static String octets(byte[] bytes, int count) {
    TextBuffer octets = TextBuffer.create();
    for (int i = 0; i < count; i++) {
      octets.append((char) (bytes[i] & 0xFF));
    }
    return octets.text();
  }
}
