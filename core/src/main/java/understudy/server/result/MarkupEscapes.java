package understudy.server.result;

import java.util.List;
import understudy.host.FirstMatch;
import understudy.xdm.XmlChars;

/**
 * Escapes a character as its place in a page demands. Chrome never encoded a result, so it lost no
 * character, even in a script, where a character reference would be read as written.
 */
final class MarkupEscapes implements PageEncoding.Escapes {
  private enum Place {
    TEXT,
    CDATA,
    SCRIPT,
    STYLE
  }

  /** A script element that holds neither JavaScript nor JSON most likely holds markup. */
  private static final String TEMPLATE =
      "^<script[^>]*\\stype=[\"']?(?![^\"'>]*(script|json|module|importmap))[^\"'>]";

  private final String text;
  private final boolean isHtml;
  private String lowerCase = "";

  /** The place that was met last, and where it ends. */
  private Place place = Place.TEXT;

  private int end;
  private Place following = Place.TEXT;

  MarkupEscapes(String text, boolean isHtml) {
    this.text = text;
    this.isHtml = isHtml;
  }

  @Override
  public String at(int index, int codePoint) {
    if (lowerCase.isEmpty()) {
      lowerCase = isHtml ? XmlChars.asciiLowerCase(text) : text;
    }
    while (end <= index) {
      advance();
    }
    String reference = "&#" + codePoint + ';';
    return switch (place) {
      case TEXT -> reference;
      case CDATA -> "]]>" + reference + "<![CDATA[";
      case STYLE -> '\\' + Integer.toHexString(codePoint) + ' ';
      case SCRIPT ->
          codePoint <= 0xFFFF
              ? unit(codePoint)
              : unit(Character.highSurrogate(codePoint)) + unit(Character.lowSurrogate(codePoint));
    };
  }

  private static String unit(int unit) {
    return "\\u" + Integer.toHexString(0x10000 | unit).substring(1);
  }

  private void advance() {
    int start = end;
    place = following;
    following = Place.TEXT;
    if (place != Place.TEXT) {
      end = next(place == Place.STYLE ? "</style" : "</script", start);
    } else if (lowerCase.startsWith("<!--", start)) {
      end = next("-->", start);
    } else if (!isHtml && lowerCase.startsWith("<![CDATA[", start)) {
      place = Place.CDATA;
      end = next("]]>", start);
    } else if (lowerCase.startsWith("<", start)) {
      end = Math.min(next(">", start) + 1, lowerCase.length());
      if (isHtml && lowerCase.startsWith("<s", start)) {
        following = placeAfter(lowerCase.substring(start, end));
      }
    } else {
      end = next("<", start);
    }
  }

  private static Place placeAfter(String startTag) {
    List<String> name = FirstMatch.of(startTag, "^<(script|style)[\\s>]", false);
    if (name == null || FirstMatch.of(startTag, TEMPLATE, false) != null) {
      return Place.TEXT;
    }
    return name.get(1).equals("style") ? Place.STYLE : Place.SCRIPT;
  }

  private int next(String wanted, int from) {
    int found = lowerCase.indexOf(wanted, from);
    return found < 0 ? lowerCase.length() : found;
  }
}
