package understudy.xslt.v3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.expr.path.Items;
import understudy.serialize.w3c.OutputSettings;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.BaseUri;
import understudy.xdm.BooleanValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.tree.TreeBuilder;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.Options;
import understudy.xml.XmlParser;
import understudy.xpath.v3.Calls;
import understudy.xslt.Stylesheet;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.v3.function.Introspection;
import understudy.xslt.v3.packages.Libraries;

/** {@code fn:transform} (F&amp;O 3.1 §14.9). */
public final class TransformFunction {
  private final Args args;
  private final Options options;

  private TransformFunction(Args args) {
    this.args = args;
    this.options = Options.of(args, 0);
  }

  public static void register(Library lib) {
    lib.add(
        "fn:transform($options as map(*)) as map(*)",
        Depends.OTHER,
        args -> new TransformFunction(args).run());
  }

  private @Nullable Item item(String name, String type) {
    Sequence value = options.get(name, Calls.type(type));
    return value == null ? null : value.first();
  }

  private @Nullable QName name(String option) {
    return item(option, "xs:QName") instanceof QNameValue value ? value.name() : null;
  }

  private void parameters(String option, Map<QName, Sequence> into) {
    if (item(option, "map(*)") instanceof MapItem map) {
      for (MapItem.Entry entry : map.entries()) {
        if (!(entry.key() instanceof QNameValue key)) {
          throw new XdmError("FOXT0002", "the keys of " + option + " must be QNames");
        }
        into.put(key.name(), entry.value());
      }
    }
  }

  private void allowOneOf(String names) {
    List<String> given = Whitespace.tokens(names);
    given.removeIf(name -> options.map().get(name) == null);
    if (given.size() > 1) {
      throw new XdmError(
          "FOXT0002",
          "the options " + given.get(0) + " and " + given.get(1) + " exclude each other");
    }
  }

  private Sequence run() {
    allowOneOf(
        "stylesheet-location stylesheet-node stylesheet-text package-name package-location package-node package-text");
    allowOneOf("initial-template initial-mode initial-function");
    allowOneOf("source-node initial-match-selection");
    checkRequirements();
    String format = options.choice("delivery-format", "FOXT0002", "document", "serialized", "raw");
    CompileOptions compile = new CompileOptions();
    compile.resources = args.environment().resources();
    compile.limits = args.environment().limits();
    compile.assertions = options.flag("enable-assertions", false);
    if (args.staticContext().origin() instanceof StyleElement caller) {
      compile.functions = caller.compiler().options().functions;
      compile.packages.addAll(caller.compiler().options().packages);
    }
    parameters("static-params", compile.staticParameters);
    Stylesheet.Results results =
        Xslt3.engine().compile(stylesheet(), compile).transform(invocation(format.equals("raw")));

    ResultDocument principal = results.principal();
    boolean isBlank =
        principal.value() instanceof Node tree
            && tree.kind() == NodeKind.DOCUMENT
            && tree.firstChild() == null;
    MapItem map =
        (isBlank || principal.value().isEmpty()) && !results.secondary().isEmpty()
            ? MapItem.EMPTY
            : deliver(MapItem.EMPTY, principal, format);
    for (ResultDocument result : results.secondary()) {
      map = deliver(map, result, format);
    }
    return map;
  }

  private void checkRequirements() {
    if (item("xslt-version", "xs:decimal") instanceof Numeric version
        && version.doubleValue() > 3) {
      throw new XdmError("FOXT0001", "XSLT " + version.stringValue() + " is not available");
    }
    Map<QName, Sequence> requested = new HashMap<>();
    parameters("requested-properties", requested);
    requested.forEach(
        (name, value) -> {
          String wanted =
              value instanceof BooleanValue
                  ? value.isTrue() ? "yes" : "no"
                  : Items.join(value, " ");
          String actual = Introspection.property(name);
          if (!actual.isEmpty() && !name.local().equals("version") && !actual.equals(wanted)) {
            throw new XdmError("FOXT0001", "there is no processor whose " + name + " is " + wanted);
          }
        });
  }

  private Node stylesheet() {
    String base =
        BaseUri.resolve(
            Objects.requireNonNullElse(options.string("stylesheet-base-uri"), ""),
            args.staticContext().baseUri());
    for (String kind : Whitespace.tokens("stylesheet package")) {
      String location = options.string(kind + "-location");
      String text = options.string(kind + "-text");
      try {
        if (location != null) {
          return args.environment().resources().module(location, args.staticContext().baseUri());
        }
        if (text != null) {
          return XmlParser.parse(text, TreeInfo.temporary(base), args.environment().limits());
        }
      } catch (XdmError error) {
        throw new XdmError("FOXT0002", error.description());
      }
      if (item(kind + "-node", "node()") instanceof Node node) {
        return options.string("stylesheet-base-uri") == null ? node : rebased(node, base);
      }
    }
    String name = options.string("package-name");
    if (name != null && args.staticContext().origin() instanceof StyleElement caller) {
      try {
        return Libraries.find(
            name, Objects.requireNonNullElse(options.string("package-version"), "*"), caller);
      } catch (XdmError error) {
        throw new XdmError("FOXT0002", error.description());
      }
    }
    throw new XdmError("FOXT0002", "the options give no stylesheet");
  }

  private static Node rebased(Node stylesheet, String base) {
    TreeBuilder copy = TreeBuilder.ofSource(TreeInfo.temporary(base));
    stylesheet.writeTo(copy);
    return copy.finish();
  }

  private Invocation invocation(boolean raw) {
    Invocation invocation = new Invocation();
    Item source = item("source-node", "node()");
    Item global = item("global-context-item", "item()");
    invocation.source = global != null ? global : source instanceof Node node ? node.root() : null;
    invocation.selection =
        source != null && !source.equals(invocation.source)
            ? source
            : options.map().get("initial-match-selection");
    invocation.initialTemplate = name("initial-template");
    invocation.initialMode = name("initial-mode");
    invocation.initialFunction = name("initial-function");
    if (item("function-params", "array(*)") instanceof ArrayItem arguments) {
      invocation.functionArguments.addAll(arguments.members());
    } else if (invocation.initialFunction != null) {
      throw new XdmError("FOXT0002", "initial-function needs function-params");
    }
    parameters("stylesheet-params", invocation.parameters);
    parameters("template-params", invocation.templateParameters);
    parameters("tunnel-params", invocation.tunnelParameters);
    if (item("serialization-params", "map(*)") instanceof MapItem map) {
      invocation.output = OutputSettings.fromMap(map);
    }
    String output = options.string("base-output-uri");
    invocation.baseOutputUri =
        output == null ? "" : BaseUri.resolve(output, args.staticContext().baseUri());
    invocation.raw = raw;
    invocation.resources = args.environment().resources();
    invocation.limits = args.environment().limits();
    invocation.log = args.environment()::log;
    return invocation;
  }

  private MapItem deliver(MapItem map, ResultDocument result, String format) {
    StringValue key = StringValue.of(result.uri().isEmpty() ? "output" : result.uri());
    Sequence value =
        format.equals("serialized")
            ? StringValue.of(Serializer.serialize(result.value(), result.output()))
            : result.value();
    return map.put(
        key,
        item("post-process", "function(*)") instanceof FunctionItem after
            ? after.call(args.context(), key, value)
            : value);
  }
}
