package understudy.xslt3;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import understudy.suite.Element;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Item;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xslt.v3.suite.XsltCase;

/**
 * A case of the XSLT 3.0 suite as the options of {@code transform}.
 *
 * @param files the files that the catalog gives other URIs, by those
 */
record TransformJob(Map<String, Object> options, Map<String, String> files) {
  /** Whether the public API has a way to give a case what it needs. */
  static boolean canStandFor(XsltCase testCase) {
    Stream<Element> starts =
        Stream.of("initial-template", "initial-mode", "source")
            .flatMap(name -> testCase.all(name).stream());
    // Warnings cannot be told from messages, and an error's code comes without its namespace.
    return !testCase.isRaw()
        && !testCase.asserts("assert-warning")
        && !testCase.expectsOwnError()
        && testCase.first("initial-function") == null
        && testCase.first("collection") == null
        && starts.allMatch(start -> start.get("select") == null && start.child("param") == null)
        && testCase.all("param").stream().allMatch(parameter -> toJson(parameter) != null);
  }

  static TransformJob of(XsltCase testCase) {
    Map<String, Object> options = new HashMap<>();
    options.put("stylesheetLocation", testCase.principal());
    options.put("packages", testCase.libraries());
    options.put("enableAssertions", testCase.enablesAssertions());
    options.put(
        "baseOutputUri", testCase.baseOutputUri().isEmpty() ? null : testCase.baseOutputUri());
    options.put("outputProperties", testCase.needsTree() ? Map.of("build-tree", "yes") : null);
    options.put("initialTemplate", written(testCase.initialTemplate()));
    options.put("initialMode", written(testCase.initialMode()));
    Map<String, Object> parameters = new HashMap<>();
    testCase
        .all("param")
        .forEach(each -> parameters.put(written(each.qName("name")), toJson(each)));
    options.put("stylesheetParams", parameters);
    Element source = testCase.source();
    if (source != null && source.get("file") != null) {
      options.put("sourceLocation", source.uri("file"));
    } else if (source != null && source.child("content") != null) {
      options.put("sourceText", source.child("content").text().stripLeading());
      options.put("sourceBaseUri", source.node().info().baseUri());
    }
    return new TransformJob(options, files(testCase));
  }

  private static Map<String, String> files(XsltCase testCase) {
    Map<String, String> files = new HashMap<>();
    Stream.concat(testCase.all("source").stream(), testCase.all("resource").stream())
        .filter(each -> each.get("uri") != null && each.get("file") != null)
        .forEach(each -> files.put(each.uri("uri"), each.uri("file")));
    return files;
  }

  private static String written(QName name) {
    return name == null ? null : name.withPrefix("").toString();
  }

  /** Null if JSON has no value that stands for the parameter's. */
  private static Object toJson(Element parameter) {
    Sequence value = parameter.evaluate(parameter.get("select"), Sequence.empty());
    Item item = value.size() == 1 ? value.get(0) : null;
    if (item instanceof IntegerValue integer && integer.type() == AtomicType.INTEGER)
      return integer.intValue();
    if (item instanceof BooleanValue) return value.isTrue();
    return item instanceof StringValue ? item.stringValue() : null;
  }
}
