package understudy.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xpath.v1.XPath1Parser;
import understudy.xpath.v3.StandardContext;
import understudy.xpath.v3.XPath3;
import understudy.xquery.Query;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;

/**
 * A compiled expression, with the answers that its compilation got from the caller. Callers give
 * their resolvers anew with each call, and a plan serves every call that answers alike.
 *
 * @param <C> the state of one call
 */
public abstract class Plan<C extends ExpressionCall> extends StandardContext {
  private record Assumption<C>(Function<C, @Nullable String> question, @Nullable String answer) {}

  private final Map<String, Assumption<C>> assumptions = new HashMap<>();
  private final List<Assumption<C>> inOrder = new ArrayList<>();
  private @Nullable C call;
  private boolean isCompiled;

  /** Compiles the text, asking about the caller only through {@link #ask}. */
  protected abstract void compile(String text);

  protected final Expr xpath1(String text) {
    return XPath1Parser.GRAMMAR.parse(text, this);
  }

  protected final Expr xpath3(String text) {
    return XPath3.GRAMMAR.parse(text, this);
  }

  protected final Query xquery(String text, ModuleResolver modules) {
    return XQuery.compile(text, this, modules);
  }

  /** A context for this plan's expression, which has no focus yet. */
  public final Context frame(C current) {
    return Context.of(current, slots().count(), null);
  }

  /** The call that is being compiled or run. */
  protected final C call() {
    return Objects.requireNonNull(call);
  }

  /** Asks the current call something on which the compiled code will depend. */
  protected final @Nullable String ask(String topic, Function<C, @Nullable String> question) {
    if (isCompiled) {
      return question.apply(call());
    }
    Assumption<C> assumption = assumptions.get(topic);
    if (assumption == null) {
      assumption = new Assumption<>(question, question.apply(call()));
      assumptions.put(topic, assumption);
      inOrder.add(assumption);
    }
    return assumption.answer;
  }

  protected final boolean askWhether(String topic, Predicate<C> question) {
    return ask(topic, asked -> question.test(asked) ? "" : null) != null;
  }

  /** For a plan that serves one call. Others come from a {@link PlanCache}. */
  public final void compileFor(C first, String text) {
    during(
        first,
        () -> {
          compile(text);
          return this;
        });
    isCompiled = true;
  }

  final boolean suits(C other) {
    for (int i = 0; i < inOrder.size(); i++) {
      Assumption<C> assumption = inOrder.get(i);
      if (!Objects.equals(assumption.answer, assumption.question.apply(other))) {
        return false;
      }
    }
    return true;
  }

  /** Lends the plan to a call. It keeps nothing of it, so the cache keeps no document alive. */
  public final <T> T during(C current, Supplier<T> work) {
    C outer = call;
    call = current;
    try {
      return work.get();
    } finally {
      call = outer;
    }
  }
}
