package understudy.server.http;

/** Media types, in lower case and without parameters. */
public final class MediaTypes {
  public static final String HTML = "text/html";
  public static final String XHTML = "application/xhtml+xml";
  public static final String XML = "application/xml";

  private MediaTypes() {}

  public static boolean isXml(String type) {
    return type.endsWith("+xml")
        || type.equals(XML)
        || type.equals("text/xml")
        || type.equals("text/xsl");
  }
}
