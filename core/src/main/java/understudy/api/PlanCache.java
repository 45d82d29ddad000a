package understudy.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import understudy.host.StringMap;

/** The plans of recent expressions. It is bounded, since callers splice values into their texts. */
public final class PlanCache<C extends ExpressionCall, P extends Plan<C>> {
  private static final int MOST_PLANS = 4000;
  private static final int MOST_VARIANTS = 8;

  private final Supplier<P> newPlan;
  private StringMap<List<P>> plans = StringMap.create();
  private int count;

  public PlanCache(Supplier<P> newPlan) {
    this.newPlan = newPlan;
  }

  public P planFor(String text, C call) {
    List<P> variants = plans.get(text);
    for (int i = 0; variants != null && i < variants.size(); i++) {
      if (variants.get(i).suits(call)) {
        return variants.get(i);
      }
    }
    P plan = newPlan.get();
    plan.compileFor(call, text);
    remember(text, plan);
    return plan;
  }

  private void remember(String text, P plan) {
    if (++count > MOST_PLANS) {
      clear();
    }
    List<P> variants = plans.get(text);
    if (variants == null || variants.size() == MOST_VARIANTS) {
      variants = new ArrayList<>();
      plans.put(text, variants);
    }
    variants.add(plan);
  }

  public void clear() {
    plans = StringMap.create();
    count = 0;
  }
}
