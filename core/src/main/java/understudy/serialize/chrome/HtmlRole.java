package understudy.serialize.chrome;

import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextHost;
import understudy.host.TextPattern;
import understudy.xdm.Whitespace;

/**
 * What a browser's parser makes of an element in a body (HTML §13.2.6.4.7), as far as {@link
 * PlainHtml} follows it.
 *
 * @param barredBy the kinds of ancestor that its start tag would close, or be affected by
 * @param opens the kinds of ancestor that it is
 * @param shields the kinds of ancestor that no longer count inside it
 * @param tableLevel from {@link #TABLE} to {@link #CELL}; zero if it is no part of a table
 */
public record HtmlRole(int barredBy, int opens, int shields, int tableLevel) {
  public static final int TABLE = 1;
  public static final int SECTION = 2;
  public static final int ROW = 3;
  public static final int CELL = 4;

  /** An element that stands in a table but in no cell, and so is moved to before the table. */
  static final int MOVED = 1;

  static final int TITLE = 2;
  private static final int PARAGRAPH = 4;
  private static final int HEADING = 8;
  private static final int ITEM = 16;
  private static final int LINK = 32;

  /**
   * A name with a hyphen may be that of a custom element, which the parser makes in another way.
   */
  private static final TextPattern USUAL_NAME = TextHost.HOST.pattern("^[a-z][\\w.]*$");

  private static final StringMap<HtmlRole> BY_NAME = StringMap.create();
  private static final HtmlRole ORDINARY = add("br img meta", 0, 0, 0, 0);

  /** The parser leaves out these tags, and keeps what is between them. */
  public static final HtmlRole WRAPPER = add("body head html", MOVED, 0, 0, 0);

  /** These have rules of their own, in the parser or as they are made. */
  private static final HtmlRole SPECIAL =
      add(
          "applet audio button command details dialog image listing marquee math nobr object rb rp rt rtc select selectedcontent svg template textarea video",
          0,
          0,
          0,
          0);

  static {
    add(
        "address article aside blockquote center div figcaption figure footer header hgroup hr main nav search section summary",
        PARAGRAPH,
        0,
        0,
        0);
    add("p", PARAGRAPH, PARAGRAPH, 0, 0);
    add("h1 h2 h3 h4 h5 h6", PARAGRAPH | HEADING, HEADING, 0, 0);
    add("dl ol ul", PARAGRAPH, 0, ITEM, 0);
    add("dd dt li", PARAGRAPH | ITEM, ITEM, 0, 0);
    add("a", LINK, LINK, 0, 0);
    add("title", MOVED, TITLE, 0, 0);
    add("table", PARAGRAPH | MOVED, 0, ITEM, TABLE);
    add("tbody tfoot thead", 0, 0, 0, SECTION);
    add("tr", 0, 0, 0, ROW);
    add("td th", 0, 0, 0, CELL);
  }

  private static HtmlRole add(String names, int barredBy, int opens, int shields, int tableLevel) {
    HtmlRole role = new HtmlRole(barredBy, opens, shields, tableLevel);
    for (String name : Whitespace.tokens(names)) {
      BY_NAME.put(name, role);
    }
    return role;
  }

  /**
   * Null for an element that is left to the parser, as are the rest of those that libxml2 knows.
   */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable HtmlRole of(String lowerCaseName, int traits) {
    HtmlRole role = BY_NAME.get(lowerCaseName);
    if (role == null) {
      return traits == 0 && USUAL_NAME.isFoundIn(lowerCaseName) ? ORDINARY : null;
    }
    return role == SPECIAL ? null : role;
  }

  /** Whether it can hold only other parts of a table. */
  public boolean holdsParts() {
    return tableLevel >= TABLE && tableLevel <= ROW;
  }
}
