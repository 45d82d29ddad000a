package understudy.xslt3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
import understudy.xdm.XdmError;
import understudy.xslt.v3.suite.XsltCase;

/**
 * A case of the XSLT 3.0 suite as the options of {@code transform}.
 *
 * @param files the files that the catalog gives other URIs, by those
 * @param collections the addresses of their members, by URI
 */
record TransformJob(
    Map<String, Object> options, Map<String, String> files, Map<String, List<String>> collections) {
  /** Whether the public API has a way to give a case what it needs. */
  static boolean canStandFor(XsltCase testCase) {
    Stream<Element> values =
        Stream.of("initial-template", "initial-mode", "initial-function")
            .flatMap(name -> testCase.all(name).stream())
            .flatMap(start -> Stream.concat(Stream.of(start), start.children("param").stream()))
            .filter(each -> each.get("select") != null);
    // Warnings cannot be told from messages, and an error's code comes without its namespace.
    return !testCase.asserts("assert-warning")
        && !testCase.expectsOwnError()
        && testCase.all("source").stream().allMatch(source -> source.get("select") == null)
        && Stream.concat(values, testCase.all("param").stream())
            .allMatch(each -> toJson(each) != null)
        && collections(testCase).values().stream()
            .flatMap(List::stream)
            .noneMatch(uri -> uri.contains("#"))
        // Raw items lose their types on the way, unless they are of those that JSON has.
        && (!testCase.isRaw() || toJson(testCase.runOnJvm().value()) != null);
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
    options.put("stylesheetParams", byName(testCase.all("param").stream()));
    options.put("destination", testCase.isRaw() ? "raw" : "fragment");
    testCase.element().child("test").children().forEach(start -> addStart(start, options));
    Element source = testCase.source();
    if (source != null && source.get("file") != null) {
      options.put("sourceLocation", source.uri("file"));
    } else if (source != null && source.child("content") != null) {
      options.put("sourceText", source.child("content").text().stripLeading());
      options.put("sourceBaseUri", source.node().info().baseUri());
    }
    return new TransformJob(options, files(testCase), collections(testCase));
  }

  private static void addStart(Element start, Map<String, Object> options) {
    List<Element> parameters = start.children("param");
    if (start.name().equals("initial-function")) {
      options.put("initialFunction", written(start.qName("name")));
      options.put("functionParams", parameters.stream().map(TransformJob::toJson).toList());
    } else if (start.name().startsWith("initial-")) {
      options.put("initialSelection", start.get("select") == null ? null : toJson(start));
      options.put(
          "templateParams", byName(parameters.stream().filter(each -> !each.flag("tunnel"))));
      options.put("tunnelParams", byName(parameters.stream().filter(each -> each.flag("tunnel"))));
    }
  }

  private static Map<String, Object> byName(Stream<Element> parameters) {
    Map<String, Object> values = new HashMap<>();
    parameters.forEach(each -> values.put(written(each.qName("name")), toJson(each)));
    return values;
  }

  private static Map<String, List<String>> collections(XsltCase testCase) {
    Map<String, List<String>> members = new HashMap<>();
    for (Element collection : testCase.all("collection")) {
      members.put(
          collection.get("uri", "").isEmpty() ? "" : collection.uri("uri"),
          collection.children("source").stream().map(source -> source.uri("file")).toList());
    }
    return members;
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

  private static List<Object> toJson(Element holder) {
    try {
      return toJson(holder.evaluate(holder.get("select"), Sequence.empty()));
    } catch (XdmError needsAFile) {
      return null;
    }
  }

  /** Null if JSON has no value that stands for one of the items. */
  private static List<Object> toJson(Sequence items) {
    List<Object> values = new ArrayList<>();
    items.forEach(item -> values.add(scalar(item)));
    return values.contains(null) ? null : values;
  }

  private static Object scalar(Item item) {
    if (item instanceof IntegerValue integer && integer.type() == AtomicType.INTEGER)
      return integer.intValue();
    if (item instanceof BooleanValue) return item.isTrue();
    return item instanceof StringValue text && text.type() == AtomicType.STRING
        ? item.stringValue()
        : null;
  }
}
