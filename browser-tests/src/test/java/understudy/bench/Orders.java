package understudy.bench;

import java.util.List;
import java.util.Random;

/**
 * The source that every stylesheet of the benchmark reads. Its cities sort alike in every
 * collation.
 */
final class Orders {
  static final int MEGABYTE = 1_000_000;

  private static final List<String> WORDS =
      List.of("amber", "brass", "cedar", "denim", "ebony", "flint", "gauze", "hemp");

  private Orders() {}

  /** A document of about this size, the same on every call. */
  static String of(double megabytes) {
    var random = new Random(1);
    var xml = new StringBuilder("<orders>\n");
    for (int id = 1; xml.length() < megabytes * MEGABYTE; id++) {
      xml.append("<order id=\"o").append(id).append("\"><city>").append(words(random, 3, ""));
      xml.append("</city><quantity>").append(1 + random.nextInt(9));
      xml.append("</quantity><price>").append(random.nextInt(20_000) / 4.0);
      xml.append("</price><note>").append(words(random, 8, " ")).append("</note></order>\n");
    }
    return xml.append("</orders>\n").toString();
  }

  private static String words(Random random, int count, String separator) {
    return String.join(
        separator, random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).toList());
  }
}
