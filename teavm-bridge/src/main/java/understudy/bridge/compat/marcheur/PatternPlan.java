package understudy.bridge.compat.marcheur;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.api.Plan;
import understudy.bridge.dom.HtmlNameTest;
import understudy.xdm.NodeTest;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.v3.context.Patterns3;

/** An XSLT 3.0 pattern, with the caller's prefixes. */
final class PatternPlan extends Plan<PatternCall> {
  private List<Pattern> alternatives = List.of();

  @Override
  protected void compile(String text) {
    alternatives = Patterns3.standalone(text, this);
  }

  List<Pattern> alternatives() {
    return alternatives;
  }

  @Override
  public @Nullable String namespaceUri(String prefix) {
    String uri = ask(prefix, call -> call.options.namespaceOf(prefix));
    return uri != null ? uri : super.namespaceUri(prefix);
  }

  @Override
  public String defaultElementNamespace() {
    return Objects.requireNonNullElse(namespaceUri(""), "");
  }

  @Override
  public NodeTest elementTest(String local) {
    return namespaceUri("") == null && askWhether("html?", call -> call.options.isHtml())
        ? new HtmlNameTest(local)
        : super.elementTest(local);
  }
}
