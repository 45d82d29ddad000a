package understudy.xslt.v3;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.function.UserCall;
import understudy.serialize.OutputProperties;
import understudy.xdm.Item;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.Mode;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.context.StylesheetFunction;
import understudy.xslt.v3.declaration.Accumulators;
import understudy.xslt.v3.declaration.ContextItems;
import understudy.xslt.v3.declaration.Globals;
import understudy.xslt.v3.declaration.MergedAttributes;
import understudy.xslt.v3.declaration.Modes;
import understudy.xslt.v3.declaration.Outputs;
import understudy.xslt.v3.instruction.FinalResult;
import understudy.xslt.v3.packages.Manifest;

/** Starts a transformation from a template, a function or a mode (XSLT 3.0 §2.3). */
final class Launch {
  private static final QName INITIAL_TEMPLATE = Vocabulary.xsl("initial-template");

  private final Compiler compiler;
  private final Transformation run;
  private final Invocation invocation;

  Launch(Compiler compiler, Transformation run) {
    this.compiler = compiler;
    this.run = run;
    this.invocation = run.invocation();
  }

  ResultDocument run() {
    InitialNodes initial = new InitialNodes(run);
    Item source = initial.of(Sequence.ofNullable(invocation.source)).first();
    Sequence selection = invocation.selection != null ? invocation.selection : invocation.source;
    Context top = run.top().focusCurrent(source, 1, 1);
    Context start = top.copy();
    ContextItems.applyGlobal(compiler, top);
    Globals.refuseMissing(compiler, invocation);
    OutputProperties output = Outputs.withCallers(compiler.components().output, invocation.output);
    boolean hasMethod = output.get("method") != null;
    FinalResult implicit = new FinalResult(run, invocation.baseOutputUri, output);
    Work.complete(
        start(selection == null ? null : initial.of(selection), start, implicit.receiver()));
    ResultDocument result = implicit.finish();
    if (!hasMethod
        && output.get("method", "").equals("xhtml")
        && compiler.root().isBackwardsCompatible()) {
      output.set("method", "xml");
    }
    return principal(result);
  }

  private @Nullable Work start(@Nullable Sequence selection, Context context, Receiver out) {
    if (invocation.initialFunction != null) {
      out.appendAll(callFunction(invocation.initialFunction, context));
      return null;
    }
    if (invocation.initialTemplate != null && invocation.initialMode != null) {
      throw new XdmError("XTDE0047", "there is both an initial template and an initial mode");
    }
    if (invocation.initialTemplate != null
        || (selection == null && invocation.initialMode == null)) {
      return template(Objects.requireNonNullElse(invocation.initialTemplate, INITIAL_TEMPLATE))
          .invoke(context, firstCall(), out);
    }
    QName defaultMode = Modes.name(compiler.root(), "#default");
    QName name =
        invocation.initialMode == null || invocation.initialMode.is("", "#default")
            ? defaultMode
            : invocation.initialMode;
    Mode mode =
        name.equals(defaultMode) || name.equals(Mode.UNNAMED)
            ? compiler.components().mode(name)
            : namedMode(name);
    if (selection == null) {
      throw new XdmError("XTDE0044", "there is an initial mode, but nothing to apply it to");
    }
    restrictAccumulators(selection, Modes.declared(compiler).get(name));
    return mode.applyTo(selection, context, firstCall(), out);
  }

  private Routine template(QName name) {
    Map<QName, Components.Declared<Routine>> templates = compiler.components().templates;
    Components.Declared<Routine> template = templates.get(name);
    if (template == null || !Manifest.isEntryPoint(compiler, "template", name, -1)) {
      String problem =
          invocation.initialTemplate == null ? "there is no source, and " : "there is ";
      throw new XdmError(
          "XTDE0040",
          problem
              + "no public template named "
              + name
              + Hints.didYouMean(name, templates.keySet()));
    }
    return template.value();
  }

  private Mode namedMode(QName name) {
    Map<QName, Mode> modes = compiler.components().modes;
    Mode mode = modes.get(name);
    if (mode == null || !Manifest.isEntryMode(compiler, name)) {
      throw new XdmError(
          "XTDE0045",
          "there is no public mode named " + name + Hints.didYouMean(name, modes.keySet()));
    }
    return mode;
  }

  private Sequence callFunction(QName name, Context context) {
    int arity = invocation.functionArguments.size();
    StylesheetFunction function = StylesheetFunction.find(compiler, name, arity);
    if (function == null || !Manifest.isEntryPoint(compiler, "function", name, arity)) {
      throw new XdmError("XTDE0041", "there is no public function " + name + "#" + arity);
    }
    Expr[] arguments = new Expr[arity];
    for (int i = 0; i < arity; i++) {
      arguments[i] = new Literal(invocation.functionArguments.get(i));
    }
    return new UserCall(function.code(), arguments, false, Location.UNKNOWN).evaluate(context);
  }

  private void restrictAccumulators(Sequence selection, @Nullable MergedAttributes mode) {
    StyleElement holder = mode == null ? null : mode.source("use-accumulators");
    for (Item item : selection) {
      if (item instanceof Node node) {
        Accumulators.restrict(
            node, holder == null ? new HashSet<>() : Accumulators.namesUsedBy(holder), run);
      }
    }
  }

  private Activation firstCall() {
    Bindings ambient =
        chain(
            invocation.tunnelParameters,
            new Bindings(Activation.OUTPUT, invocation.baseOutputUri, null));
    return Activation.TOP.call(
        Location.UNKNOWN, chain(invocation.templateParameters, null), ambient);
  }

  private static @Nullable Bindings chain(Map<QName, Sequence> values, @Nullable Bindings outer) {
    Bindings chain = outer;
    for (Map.Entry<QName, Sequence> entry : values.entrySet()) {
      chain = new Bindings(entry.getKey(), entry.getValue(), chain);
    }
    return chain;
  }

  /** An {@code xsl:result-document} without a URI of its own takes the principal result's place. */
  private ResultDocument principal(ResultDocument implicit) {
    List<ResultDocument> results = run.resultDocuments();
    for (int i = 0; i < results.size(); i++) {
      if (results.get(i).uri().equals(invocation.baseOutputUri)) {
        Item first = implicit.value().first();
        if (first != null
            && !(first instanceof Node node
                && node.kind() == NodeKind.DOCUMENT
                && node.firstChild() == null)) {
          throw new XdmError(
              "XTDE1490",
              "the principal result is written both directly and by xsl:result-document");
        }
        return results.remove(i);
      }
    }
    return implicit;
  }
}
