package understudy.pages;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.xdm.PercentEncoding;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xml.PseudoAttributes;

/**
 * The script element that {@code xslt inject} writes first in a page's root. No white space comes
 * with it, since the stylesheet would see that. To remove it gives back the bytes that the file
 * had.
 */
public final class ScriptLine {
  private static final String START = "<script xmlns=\"" + Uris.XHTML + "\" src=\"";
  private static final String END = "></script>";

  /** Tells our script from a page's own where its file has none of the names that we ship. */
  private static final String MARK = " " + PolyfillTags.MARK + "=\"\"";

  private final PageFile file;
  private final String units;
  private final int root;
  private final int afterRoot;

  public ScriptLine(PageFile file) {
    this.file = file;
    this.units = file.units;
    this.root = file.tagFrom(0);
    this.afterRoot = root < 0 ? 0 : file.endOf(root);
    if (!units.startsWith(">", afterRoot - 1)) {
      throw new XdmError("FODC0002", "the file has no root element to put the script in");
    }
  }

  /** Where an earlier line stands, and its address as it is written. */
  private record Earlier(int start, int end, String src) {}

  /**
   * The file with the line added or corrected; null if it has that line already, or loads the
   * script by an element that someone else wrote.
   */
  public byte @Nullable [] add(String url) {
    String src = escaped(url);
    String opening = START + src + '"' + (PolyfillTags.isShipped(src) ? "" : MARK);
    Earlier earlier = earlier(src);
    if (earlier != null) {
      String closing = units.startsWith(END, earlier.end - END.length()) ? END : "/>";
      return earlier.src.equals(src)
          ? null
          : file.replacing(earlier.start, earlier.end, opening + closing);
    }
    if (isLoaded(src)) {
      return null;
    }
    if (units.charAt(afterRoot - 2) == '/') {
      return file.withEndTag(root, opening + END);
    }
    // Written the other way, it tells <a></a> from an <a/> that had to be opened.
    boolean isEmpty = units.startsWith("</", afterRoot);
    return file.replacing(afterRoot, afterRoot, opening + (isEmpty ? "/>" : END));
  }

  /**
   * The file without the line; null if it has none.
   *
   * @param url also counts as ours, or is empty
   */
  public byte @Nullable [] remove(String url) {
    Earlier earlier = earlier(escaped(url));
    if (earlier == null) {
      return null;
    }
    boolean wasOpened =
        earlier.start == afterRoot && units.startsWith(END + "</", earlier.end - END.length());
    return wasOpened
        ? file.replacing(afterRoot - 1, file.endOf(earlier.end), "/>")
        : file.replacing(earlier.start, earlier.end, "");
  }

  private @Nullable Earlier earlier(String ownSrc) {
    int start = file.tagFrom(afterRoot);
    int quote = units.indexOf('"', start + START.length());
    if (start < 0 || !units.startsWith(START, start) || quote < 0) {
      return null;
    }
    String src = units.substring(start + START.length(), quote);
    boolean isMarked = units.startsWith(MARK, quote + 1);
    int end = quote + 1 + (isMarked ? MARK.length() : 0);
    String closing = units.startsWith(END, end) ? END : "/>";
    boolean isOurs =
        isMarked || PolyfillTags.isShipped(src) || (!src.isEmpty() && src.equals(ownSrc));
    return isOurs && units.startsWith(closing, end)
        ? new Earlier(start, end + closing.length(), src)
        : null;
  }

  /** Whether any element loads this script, or one that we ship. */
  private boolean isLoaded(String src) {
    for (int tag = root; tag >= 0; tag = file.tagFrom(file.endOf(tag))) {
      int nameEnd = file.endOfName(tag);
      if (units.startsWith("script", nameEnd - "script".length())) {
        // The names of pseudo-attributes cannot have prefixes.
        Map<String, String> attributes =
            PseudoAttributes.parse(units.substring(nameEnd, file.endOf(tag)).replace(':', '_'));
        String found = attributes.get("src");
        if (found != null
            && (found.equals(src.replace(':', '_')) || PolyfillTags.isShipped(found))) {
          return true;
        }
      }
    }
    return false;
  }

  private static String escaped(String url) {
    return PercentEncoding.encode(url, c -> c > ' ' && c < 0x7F && c != '"' && c != '<' && c != '>')
        .replace("&", "&amp;");
  }
}
