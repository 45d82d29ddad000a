package understudy.bridge.compat.marcheur;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.api.PlanCache;
import understudy.bridge.js.JsErrors;
import understudy.expr.Context;
import understudy.xdm.Node;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Precedence;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Rule;
import understudy.xslt.run.RuleIndex;

/** Chooses among the rules that {@code xslt-understudy/marcheur} has XSLT patterns for. */
public final class PatternRules {
  private static final PlanCache<PatternCall, PatternPlan> PLANS =
      new PlanCache<>(PatternPlan::new);

  /** The templates are JavaScript's, and are known here only by their rules' order. */
  private static final Routine NO_BODY = new Routine();

  private final PatternCall call;
  private final Precedence precedence = new Precedence(0);
  private final List<Rule> rules = new ArrayList<>();
  private @Nullable RuleIndex index;

  private PatternRules(JSObject options) {
    call = new PatternCall(options);
  }

  /** Rules for one walk, which remember what they have read of its tree. */
  @JSExport
  public static PatternRules create(JSObject options) {
    return new PatternRules(options);
  }

  /** A priority of NaN asks for the default priority of each of the pattern's alternatives. */
  @JSExport
  public void add(String pattern, double priority, int order) {
    for (Pattern alternative : JsErrors.guard(() -> PLANS.planFor(pattern, call)).alternatives()) {
      double actual = Double.isNaN(priority) ? alternative.priority() : priority;
      rules.add(new Rule(alternative, NO_BODY, precedence, actual, order));
    }
    index = null;
  }

  /** The order of the best rule that matches, or -1. */
  @JSExport
  public int choose(JSObject node) {
    return JsErrors.guard(() -> orderOfBest(call.forest.toNode(node)));
  }

  private int orderOfBest(Node node) {
    if (index == null) {
      index = new RuleIndex(rules);
    }
    Context context = Context.of(call, 0, null);
    for (Rule rule : index.candidates(node)) {
      if (rule.pattern().matches(node, context)) {
        return (int) rule.order();
      }
    }
    return -1;
  }
}
