package understudy.xslt.v3.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import understudy.suite.Element;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xml.StylesheetLink;
import understudy.xslt.Stylesheet;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Invocation;
import understudy.xslt.v3.Xslt3;

/** One case of the XSLT 3.0 suite, and how it is run on the JVM. */
public record XsltCase(Element element, Element environment) {
  public String name() {
    return element.get("name");
  }

  /** The elements of a name in the environment and in the test. */
  public List<Element> all(String name) {
    List<Element> found =
        new ArrayList<>(environment == null ? List.of() : environment.children(name));
    found.addAll(element.child("test").children(name));
    return found;
  }

  public Element first(String name) {
    return all(name).stream().findFirst().orElse(null);
  }

  public Element source() {
    return all("source").stream()
        .filter(source -> source.get("role", "").equals("."))
        .findFirst()
        .orElse(null);
  }

  /** The URI of the stylesheet or package to run; null if the source names it. */
  public String principal() {
    List<Element> modules = all("package");
    modules.removeIf(module -> !module.get("role", "").equals("principal"));
    all("stylesheet").stream()
        .filter(module -> !module.get("role", "").equals("secondary"))
        .forEach(modules::add);
    return modules.isEmpty() ? null : modules.get(modules.size() - 1).uri("file");
  }

  public List<String> libraries() {
    return all("package").stream()
        .filter(library -> !library.get("role", "").equals("principal"))
        .map(library -> library.uri("file"))
        .toList();
  }

  public QName initialTemplate() {
    Element start = first("initial-template");
    return start == null
        ? null
        : start.get("name") == null ? Vocabulary.xsl("initial-template") : start.qName("name");
  }

  public QName initialMode() {
    Element start = first("initial-mode");
    return start == null
        ? null
        : start.get("name").startsWith("#") ? QName.of(start.get("name")) : start.qName("name");
  }

  public String baseOutputUri() {
    Element output = first("output");
    String file = output == null ? "principal.xml" : output.get("file", "principal.xml");
    return file.equals("#absent")
        ? ""
        : BaseUri.resolve("results/" + file, element.node().info().baseUri());
  }

  public boolean isRaw() {
    String tree = first("output") == null ? null : first("output").get("tree");
    // No tree is empty, so a case that asks for that means the items.
    return tree == null ? asserts("assert-empty") : tree.equals("no");
  }

  /** Whether the result is judged as a tree, whatever its output method. */
  public boolean needsTree() {
    return first("output") == null && !asserts("serialization");
  }

  /** Whether some assertion has a name that holds this text. */
  public boolean asserts(String kind) {
    return assertions(element.child("result")).anyMatch(each -> each.name().contains(kind));
  }

  /** Whether an error is expected whose code is not one of the W3C's. */
  public boolean expectsOwnError() {
    return assertions(element.child("result"))
        .anyMatch(each -> each.get("code", "").matches(".*[:}].*"));
  }

  private static Stream<Element> assertions(Element outer) {
    return Stream.concat(Stream.of(outer), outer.children().stream().flatMap(XsltCase::assertions));
  }

  public boolean enablesAssertions() {
    Element dependencies = element.child("dependencies");
    Element setting = dependencies == null ? null : dependencies.child("enable_assertions");
    return setting == null || !setting.get("satisfied", "").equals("false");
  }

  public XsltOutcome runOnJvm() {
    CaseResources resources = new CaseResources(this);
    List<Node> messages = new ArrayList<>();
    List<String> log = new ArrayList<>();
    try {
      Invocation invocation = invocation(resources);
      invocation.messages = messages::add;
      invocation.log = log::add;
      CompileOptions options = new CompileOptions();
      options.resources = resources;
      options.assertions = enablesAssertions();
      for (Element parameter : all("param")) {
        (parameter.flag("static") ? options.staticParameters : invocation.parameters)
            .put(parameter.qName("name"), valueOf(parameter));
      }
      libraries().forEach(uri -> options.packages.add(resources.document(uri)));
      Node source = invocation.source instanceof Node node ? node : null;
      Node stylesheet =
          principal() == null
              ? StylesheetLink.load(StylesheetLink.of(source), source, resources)
              : resources.module(principal(), "");
      Stylesheet.Results results =
          Xslt3.engine().compile(stylesheet, options).transform(invocation);
      return XsltOutcome.of(results, messages, log.size() - messages.size());
    } catch (XdmError error) {
      return XsltOutcome.of(error, messages);
    }
  }

  private static Sequence valueOf(Element parameter) {
    return parameter.evaluate(parameter.get("select"), Sequence.empty());
  }

  private Invocation invocation(CaseResources resources) {
    Invocation invocation = new Invocation();
    invocation.resources = resources;
    invocation.baseOutputUri = baseOutputUri();
    invocation.raw = isRaw();
    if (needsTree()) {
      invocation.output.set("build-tree", "yes");
    }
    Element source = source();
    if (source != null) {
      Sequence document =
          source.get("file") == null && source.child("content") == null
              ? Sequence.empty()
              : resources.source(source);
      invocation.source =
          (source.get("select") == null
                  ? document
                  : source.evaluate(source.get("select"), document))
              .first();
    }
    invocation.initialTemplate = initialTemplate();
    invocation.initialMode = initialMode();
    for (Element start : element.child("test").children()) {
      if (start.name().equals("initial-function")) {
        invocation.initialFunction = start.qName("name");
      } else if (start.name().equals("initial-mode") && start.get("select") != null) {
        invocation.selection = valueOf(start);
      }
      for (Element parameter : start.children("param")) {
        if (start.name().equals("initial-function")) {
          invocation.functionArguments.add(valueOf(parameter));
        } else {
          (parameter.flag("tunnel") ? invocation.tunnelParameters : invocation.templateParameters)
              .put(parameter.qName("name"), valueOf(parameter));
        }
      }
    }
    return invocation;
  }
}
