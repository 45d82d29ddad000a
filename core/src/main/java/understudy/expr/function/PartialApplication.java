package understudy.expr.function;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Located;
import understudy.expr.path.Items;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.types.ForwardingFunction;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;

/** A call in which some arguments are {@link #PLACEHOLDER}s. Its value is a function of those. */
public record PartialApplication(Expr target, Expr[] arguments, Location location)
    implements Located {
  /** The argument {@code ?}. */
  public static final Expr PLACEHOLDER = new Literal(Sequence.empty());

  @Override
  public Sequence compute(Context context) {
    FunctionItem function = DynamicCall.function(target.evaluate(context), arguments.length);
    Sequence[] fixed = Items.evaluateAll(arguments, context);
    List<SequenceType> open = new ArrayList<>();
    for (int i = 0; i < fixed.length; i++) {
      if (isOpen(i)) {
        open.add(function.type().parameter(i));
      } else {
        fixed[i] = function.convert(i, fixed[i]);
      }
    }
    FunctionType type =
        new FunctionType(function.type().result(), open.toArray(new SequenceType[0]));
    return new ForwardingFunction(function, type) {
      @Override
      public Sequence[] forwarded(Sequence[] supplied) {
        Sequence[] all = new Sequence[fixed.length];
        for (int i = 0, next = 0; i < all.length; i++) {
          all[i] = isOpen(i) ? supplied[next++] : fixed[i];
        }
        return all;
      }
    };
  }

  private boolean isOpen(int index) {
    return arguments[index] == PLACEHOLDER;
  }

  @Override
  public int dependencies() {
    return target.dependencies() | Depends.ofAll(arguments);
  }
}
