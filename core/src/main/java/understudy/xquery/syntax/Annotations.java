package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xpath.v3.Name;

/**
 * The annotations of a declaration (XQuery 3.1 §4.15).
 *
 * @param standard the names of those in XQuery's own namespace; any others are ignored
 */
record Annotations(List<String> standard) {
  static final String NAMESPACE = "http://www.w3.org/2012/xquery";

  /** Whether a namespace is closed to users' functions and annotations. */
  static boolean isReserved(String uri) {
    return List.of(Uris.XML, Uris.XS, Uris.XSI, Uris.FN, Uris.MATH, Uris.MAP, Uris.ARRAY, NAMESPACE)
        .contains(uri);
  }

  static Annotations read(QueryParser parser) {
    QueryLexer in = parser.lexer;
    int start = in.skipSpace();
    List<String> standard = new ArrayList<>();
    while (in.accept("%")) {
      Name written = in.name();
      QName name = parser.resolve(written, NAMESPACE);
      if (name.uri().equals(NAMESPACE)
          && List.of("public", "private", "updating", "simple").contains(name.local())) {
        standard.add(name.local());
      } else if (isReserved(name.uri())) {
        parser.refuse("XQST0045", "there is no annotation %" + written, written.offset());
      }
      if (in.accept("(")) {
        do {
          if (in.number() == null) {
            in.string();
          }
        } while (in.accept(","));
        in.expect(")");
      }
    }
    Annotations annotations = new Annotations(standard);
    if (standard.size() - annotations.visibilities() > 1) {
      throw in.error("XUST0033", "only one of %updating and %simple can be given", start);
    }
    return annotations;
  }

  boolean has(String name) {
    return standard.contains(name);
  }

  /** How many of them are {@code %public} or {@code %private}. */
  int visibilities() {
    return Collections.frequency(standard, "public") + Collections.frequency(standard, "private");
  }
}
