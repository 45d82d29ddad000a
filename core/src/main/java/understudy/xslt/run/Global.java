package understudy.xslt.run;

import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.QName;
import understudy.xdm.Sequence;

/** A global variable or parameter, and any reference to it. It is evaluated once in a run. */
public final class Global implements Expr {
  private final QName name;
  private final int index;
  private Function<Context, Sequence> initializer = context -> Sequence.empty();

  public Global(QName name, int index) {
    this.name = name;
    this.index = index;
  }

  public void define(Function<Context, Sequence> value) {
    initializer = value;
  }

  public Function<Context, Sequence> initializer() {
    return initializer;
  }

  public QName name() {
    return name;
  }

  int index() {
    return index;
  }

  @Override
  public Sequence evaluate(Context context) {
    return Transformation.of(context).valueOf(this);
  }

  @Override
  public int dependencies() {
    return Depends.NOTHING;
  }
}
