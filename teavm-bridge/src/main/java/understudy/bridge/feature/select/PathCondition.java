package understudy.bridge.feature.select;

import understudy.bridge.dom.HtmlNameTest;
import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.path.Path;
import understudy.expr.path.Step;

/** A path to elements as a condition. If they are properties of objects, their values count. */
record PathCondition(Expr path) implements BooleanExpr {
  static Expr of(Expr test) {
    Step last = Path.lastStepOf(test);
    boolean mayEndInProperty = last != null && HtmlNameTest.writtenIn(last.test()) != null;
    return mayEndInProperty ? new PathCondition(test) : test;
  }

  @Override
  public boolean isTrue(Context context) {
    return !path.walk(context, node -> !node.isTrue());
  }

  @Override
  public int dependencies() {
    return path.dependencies();
  }
}
