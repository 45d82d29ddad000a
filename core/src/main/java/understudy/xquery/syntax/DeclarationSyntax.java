package understudy.xquery.syntax;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.Slots;
import understudy.expr.function.UserFunction;
import understudy.serialize.w3c.OutputSettings;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.SequenceType;
import understudy.xpath.v3.Calls;
import understudy.xpath.v3.FunctionSyntax;
import understudy.xpath.v3.Name;
import understudy.xquery.run.GlobalVariable;

/**
 * The declarations of variables, functions, the context item and options (XQuery 3.1 §4.16 to
 * §4.19).
 */
final class DeclarationSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final Prolog prolog;
  private final Linker linker;
  private final Set<String> outputOptions = new HashSet<>();
  private boolean hasContextItem;
  private int start;

  DeclarationSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
    this.prolog = parser.prolog;
    this.linker = parser.linker;
  }

  /** Returns whether one came next. */
  boolean declaration() {
    start = in.skipSpace();
    if (in.acceptWords("declare", "context", "item")) {
      contextItem();
    } else if (in.acceptWords("declare", "option")) {
      option();
    } else if (!in.acceptWord("declare") || !annotated()) {
      in.moveTo(start);
      return false;
    }
    return true;
  }

  private boolean annotated() {
    boolean isUpdating = in.acceptWord("updating");
    Annotations annotations = Annotations.read(parser);
    isUpdating |= in.acceptWord("updating") || annotations.has("updating");
    if (in.acceptWord("function")) {
      function(annotations, isUpdating);
    } else if (in.acceptWord("variable")) {
      if (isUpdating || annotations.has("simple")) {
        throw error("XUST0032", "a variable is neither updating nor simple");
      }
      variable(annotations);
    } else {
      return false;
    }
    return true;
  }

  private void variable(Annotations annotations) {
    QName name = parser.variableName();
    parser.initializing = name;
    GlobalVariable.Declaration declaration = value(parser.types().declaration());
    parser.initializing = null;
    checkName(name, annotations, "XQST0116");
    if (!linker.variables.declare(name, name.uri(), prolog, annotations.has("private"))) {
      throw error("XQST0049", "the variable $" + name + " is declared twice");
    }
    linker.variables.get(name).define(declaration);
  }

  private GlobalVariable.Declaration value(SequenceType type) {
    Slots slots = parser.newFrame();
    boolean isExternal = in.acceptWord("external");
    Expr initializer = null;
    if (!isExternal || in.sees(":=")) {
      in.expect(":=");
      initializer = parser.single();
    }
    return new GlobalVariable.Declaration(
        type, isExternal, initializer, slots.count(), in.locate(start));
  }

  private void contextItem() {
    SequenceType type =
        SequenceType.one(in.acceptWord("as") ? parser.types().itemType() : ItemType.ANY);
    GlobalVariable.Declaration declaration = value(SequenceType.one(ItemType.ANY));
    if (hasContextItem) {
      throw error("XQST0099", "the context item is declared twice");
    }
    hasContextItem = true;
    linker.contextItemTypes.add(type);
    if (prolog.target == null) {
      linker.variables.get(GlobalVariable.CONTEXT_ITEM).define(declaration);
    } else if (declaration.initializer() != null) {
      throw error("XQST0113", "only the main module can give the context item a value");
    }
  }

  private void function(Annotations annotations, boolean isUpdating) {
    Name written = in.name();
    if (FunctionSyntax.isReserved(written)) {
      throw in.error(
          "XPST0003",
          "a function cannot be named " + written + " without a prefix",
          written.offset());
    }
    QName name = parser.resolve(written, prolog.functionNamespace);
    Slots slots = parser.newFrame();
    FunctionType type = parser.functions().signature();
    Expr body = in.acceptWord("external") ? null : parser.braced();
    if (name.uri().isEmpty() || Annotations.isReserved(name.uri())) {
      throw error(
          name.uri().isEmpty() ? "XQST0060" : "XQST0045",
          "the function " + written + " needs a namespace of its own, such as local:");
    }
    checkName(name, annotations, "XQST0106");
    FunctionName key = new FunctionName(name, type.arity());
    if (!linker.functions.declare(key, name.uri(), prolog, annotations.has("private"))) {
      throw error("XQST0034", "the function " + name + "#" + type.arity() + " is declared twice");
    }
    UserFunction function = linker.functions.get(key);
    function.define(type, body == null ? external(key) : body, slots.count());
    if (isUpdating) {
      updating(function, body);
    }
  }

  private void updating(UserFunction function, @Nullable Expr body) {
    function.markUpdating();
    if (prolog.version.equals("1.0") && function.type().result() != SequenceType.ANY) {
      throw error("XUST0028", "in XQuery 1.0, an updating function has no result type");
    }
    if (body != null) {
      parser.allowUpdates(body, true);
    }
  }

  /** The body of an external function is a call of the host's. */
  private Expr external(FunctionName key) {
    Definition definition = linker.host.function(key.name(), key.arity());
    if (definition == null) {
      return parser
          .context()
          .unresolved(
              error(
                  "XPST0017",
                  "nothing supplies the external function " + key.name() + "#" + key.arity()));
    }
    Expr[] arguments = new Expr[key.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = new LocalVariable(i, Shape.ANY);
    }
    return Calls.call(definition, arguments, parser.context(), in.locate(start));
  }

  private void checkName(QName name, Annotations annotations, String visibilityCode) {
    if (annotations.visibilities() > 1) {
      throw error(visibilityCode, "only one of %public and %private can be given");
    }
    if (prolog.target != null && !prolog.target.equals(name.uri())) {
      throw error("XQST0048", name + " is not in the module's namespace, " + prolog.target);
    }
  }

  private void option() {
    QName name = parser.resolve(in.name(), Annotations.NAMESPACE);
    String value = in.string();
    if (name.uri().equals(OutputSettings.NAMESPACE)) {
      outputOption(name.local(), value);
    } else if (name.is(ModuleContext.SAXON, "output")) {
      saxonOutput(value);
    }
  }

  /** The older way to set a parameter, as {@code name=value}. Saxon's own are passed over. */
  private void saxonOutput(String setting) {
    int equals = setting.indexOf('=');
    String parameter = Whitespace.trim(setting.substring(0, Math.max(0, equals)));
    if (prolog.target == null && OutputSettings.isParameter(parameter)) {
      setOutput(parameter, setting.substring(equals + 1));
    }
  }

  private void outputOption(String parameter, String value) {
    if (prolog.target != null) {
      throw error("XQST0108", "only the main module can set serialization parameters");
    }
    if (!OutputSettings.isParameter(parameter) && !parameter.equals("parameter-document")) {
      throw error("XQST0109", "there is no serialization option " + XdmError.quote(parameter));
    }
    if (!outputOptions.add(parameter)) {
      throw error(
          "XQST0110",
          "the serialization option " + XdmError.quote(parameter) + " is declared twice");
    }
    setOutput(parameter, value);
  }

  private void setOutput(String parameter, String value) {
    try {
      OutputSettings.set(prolog.output, parameter, value, this::namespaceOrNone, "SEPM0016");
    } catch (XdmError invalid) {
      throw invalid.at(in.locate(start));
    }
  }

  private String namespaceOrNone(String prefix) {
    String uri =
        prefix.isEmpty()
            ? parser.context().defaultElementNamespace()
            : parser.context().namespaceUri(prefix);
    return uri == null ? "" : uri;
  }

  private XdmError error(String code, String message) {
    return in.error(code, message, start);
  }
}
