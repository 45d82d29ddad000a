package understudy.xml;

import java.util.List;
import java.util.Random;

/** Writes well-formed documents that use every part of XML's syntax. */
final class RandomXml {
  private static final String DTD =
      """
      <!DOCTYPE root [
        <!ELEMENT root ANY>
        <!ENTITY word "plain text">
        <!ENTITY nested "&word; &#38;#60; &#x9;&amp;">
        <!ENTITY markup "<b x='&word;'>in</b><!--c-->">
        <!ENTITY word "the first declaration wins">
        <!ENTITY % list "<!ATTLIST b tokens NMTOKENS #IMPLIED size (s|m) 'm'>">
        %list;
        <!ATTLIST a fixed CDATA #FIXED " &nested; " tokens NMTOKENS "  x   y ">
        <!NOTATION gif SYSTEM "a>b"><?in dtd?><!-- ]> -->
      ]>""";

  private final Random random;
  private final boolean hasDtd;
  private final StringBuilder out = new StringBuilder();

  private RandomXml(Random random) {
    this.random = random;
    this.hasDtd = random.nextBoolean();
  }

  static String document(Random random) {
    return new RandomXml(random).write();
  }

  private String write() {
    out.append(
        pick(
            "",
            "<?xml version='1.0'?>",
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\" ?>\r\n"));
    out.append(miscellany()).append(hasDtd ? DTD : "").append(miscellany());
    out.append("<root xmlns:p='urn:p' xmlns:q='urn:q'>");
    content(4);
    return out.append("</root>").append(miscellany()).toString();
  }

  private String miscellany() {
    return pick(
        "", "\n", "<!-- a - comment\r\n-->", "<!---->", "<?target?>", "<?target  some ? data ?>");
  }

  private void content(int depth) {
    for (int left = random.nextInt(5); left > 0; left--) {
      switch (random.nextInt(depth == 0 ? 3 : 6)) {
        case 0 -> out.append(miscellany());
        case 1 -> out.append(characters());
        case 2 ->
            out.append(
                pick("<![CDATA[<&]] ]>\r]]>", "<![CDATA[]]>", "'\"", hasDtd ? "&markup;" : ""));
        default -> element(depth - 1);
      }
    }
  }

  private void element(int depth) {
    String name = pick("a", "b", "p:a", "q:b", "é.x-1", "_", "__proto__", "名");
    out.append('<')
        .append(name)
        .append(pick("", "", " xmlns='urn:default'", " xmlns=''", " xmlns:p='urn:other'"));
    for (String attribute : List.of("x", "p:x", "q:x", "tokens", "size", "xml:lang")) {
      if (random.nextInt(4) == 0) {
        String quote = pick("'", "\"");
        out.append(pick(" ", "\r\n\t"))
            .append(attribute)
            .append(pick("=", " = "))
            .append(quote)
            .append(characters())
            .append(quote);
      }
    }
    out.append(pick("", " "));
    if (random.nextInt(3) == 0) {
      out.append("/>");
    } else {
      out.append('>');
      content(depth);
      out.append("</").append(name).append(pick(">", "\n>"));
    }
  }

  private String characters() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(5); left > 0; left--) {
      text.append(
          pick(
              "word",
              " ",
              "  ",
              "\t",
              "\n",
              "\r",
              "\r\n",
              "x>",
              "]x",
              "é",
              "😀",
              "\u0085",
              "&lt;",
              "&amp;",
              "&apos;",
              "&quot;",
              "&#13;",
              "&#xA;",
              "&#x1F600;",
              hasDtd ? "&word;" : "",
              hasDtd ? "&nested;" : ""));
    }
    return text.toString();
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
