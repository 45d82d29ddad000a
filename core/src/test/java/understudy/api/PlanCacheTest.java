package understudy.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import understudy.expr.Expr;
import understudy.expr.sequence.Comma;
import understudy.xdm.Limits;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

class PlanCacheTest {
  private static final class Call extends ExpressionCall {
    final String namespace;

    Call(String namespace) {
      super(Limits.DEFAULT, message -> {});
      this.namespace = namespace;
    }
  }

  private static final class PrefixPlan extends Plan<Call> {
    private Expr expr = Comma.EMPTY;

    @Override
    protected void compile(String text) {
      expr = xpath3(text);
    }

    @Override
    public String namespaceUri(String prefix) {
      return Objects.requireNonNull(ask(prefix, call -> call.namespace));
    }
  }

  private final PlanCache<Call, PrefixPlan> cache = new PlanCache<>(PrefixPlan::new);

  private String evaluate(String text, String namespace) {
    Call call = new Call(namespace);
    PrefixPlan plan = cache.planFor(text, call);
    return plan.expr.evaluate(plan.frame(call)).get(0).stringValue();
  }

  @Test
  void aPlanServesEveryCallThatAnswersAlike() {
    assertSame(cache.planFor("p:a", new Call("x")), cache.planFor("p:a", new Call("x")));
    assertSame(cache.planFor("1", new Call("x")), cache.planFor("1", new Call("y")));
  }

  @Test
  void anotherAnswerGetsAnotherPlan() {
    assertEquals("0", evaluate("p:size([])", Uris.ARRAY));
    XdmError error = assertThrows(XdmError.class, () -> evaluate("p:size([])", Uris.MAP));
    assertEquals("XPTY0004", error.codeName());
  }

  @Test
  void oldPlansMakeRoom() {
    PrefixPlan first = cache.planFor("0", new Call(""));
    for (int i = 1; i <= 5000; i++) {
      cache.planFor(Integer.toString(i), new Call(""));
    }
    assertNotSame(first, cache.planFor("0", new Call("")));
  }
}
