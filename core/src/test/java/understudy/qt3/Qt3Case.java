package understudy.qt3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import understudy.suite.Suites;

/**
 * A case of the QT3 suite.
 *
 * @param parts what its environment is made of
 */
record Qt3Case(Catalog set, Catalog element, List<Catalog> parts) {
  static List<Qt3Case> all() {
    Catalog catalog = Catalog.read(Suites.find("qt3tests").resolve("catalog.xml"));
    List<Qt3Case> cases = new ArrayList<>();
    for (Catalog entry : catalog.children("test-set")) {
      Catalog set = Catalog.read(entry.fileUri());
      Map<String, Catalog> environments = new HashMap<>();
      catalog
          .children("environment")
          .forEach(shared -> environments.put(shared.get("name"), shared));
      set.children("environment").forEach(shared -> environments.put(shared.get("name"), shared));
      for (Catalog element : set.children("test-case")) {
        List<Catalog> parts = new ArrayList<>();
        element
            .children("environment")
            .forEach(
                own ->
                    parts.addAll(
                        (own.get("ref") == null ? own : environments.get(own.get("ref")))
                            .children()));
        cases.add(new Qt3Case(set, element, parts));
      }
    }
    return cases;
  }

  String name() {
    return set.get("name") + "/" + element.get("name");
  }

  String text() {
    return element.child("test").text();
  }

  String baseUri() {
    Catalog test = element.child("test");
    return parts.stream()
        .filter(part -> part.name().equals("static-base-uri"))
        .map(part -> part.get("uri").replace("#UNDEFINED", ""))
        .findFirst()
        .orElse(test.resolve(test.get("file", "")));
  }

  Catalog assertion() {
    return element.child("result").children().get(0);
  }

  /** {@code language} is XP or XQ. */
  boolean appliesTo(String language) {
    return Dependencies.areMet(set, element, language)
        && parts.stream().allMatch(Qt3Case::canBeProvided);
  }

  /** The engine has no validated sources, nor the collation that the suite makes up. */
  private static boolean canBeProvided(Catalog part) {
    return part.get("validation", "skip").equals("skip")
        && !(part.name().equals("collation") && part.get("uri").contains("/qt-fots-catalog/"));
  }
}
