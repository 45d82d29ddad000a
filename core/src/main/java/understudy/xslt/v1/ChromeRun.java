package understudy.xslt.v1;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.serialize.OutputProperties;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.RunRules;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Global;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.Mode;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;

/** How Chrome starts a transform. */
final class ChromeRun implements RunRules {
  private static final ContentRules CONTENT_RULES =
      new ContentRules() {
        @Override
        public void misplaced(String what, boolean insideElement) {
          if (insideElement) {
            ContentRules.XSLT.misplaced(what, true);
          }
        }

        @Override
        public void namespaceConflict(String prefix, boolean elementIsInNoNamespace) {}

        @Override
        public boolean keepsElementPrefix() {
          return true;
        }
      };

  @Override
  public Conversions conversions() {
    return ChromeConversions.INSTANCE;
  }

  @Override
  public ContentRules contentRules() {
    return CONTENT_RULES;
  }

  @Override
  public ResultDocument run(Compiler compiler, Transformation transformation) {
    Invocation invocation = transformation.invocation();
    Components components = compiler.components();
    Context top = transformation.top();
    if (invocation.source instanceof Node source) {
      top.focusCurrent(transformation.adopt(source), 1, 1);
    }
    // A global variable that fails fails the transform, even if nothing uses it.
    for (Global global : compiler.allGlobals()) {
      global.evaluate(top);
    }
    TreeBuilder out = transformation.newDocument(TreeInfo.UNKNOWN);
    Work.complete(start(invocation, components, top, out));
    OutputProperties output =
        invocation.output.isEmpty()
            ? components.output
            : components.output.overriddenBy(invocation.output);
    return new ResultDocument(invocation.baseOutputUri, out.finish(), output);
  }

  private static @Nullable Work start(
      Invocation invocation, Components components, Context top, Receiver out) {
    QName templateName = invocation.initialTemplate;
    if (templateName != null) {
      Components.Declared<Routine> template = components.templates.get(templateName);
      if (template == null) {
        throw new XdmError("XTDE0040", "there is no template named " + templateName);
      }
      return template.value().invoke(top, Activation.TOP, out);
    }
    Item source = top.itemOrNull();
    if (source == null) {
      throw new XdmError("XTDE0044", "there is neither a source nor an initial template");
    }
    QName modeName = invocation.initialMode;
    Mode mode = modeName == null ? components.mode(Mode.UNNAMED) : components.modes.get(modeName);
    if (mode == null) {
      throw new XdmError("XTDE0045", "there is no mode named " + modeName);
    }
    return mode.applyTo(source, top, Activation.TOP, out);
  }
}
