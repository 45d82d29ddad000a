package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.expr.function.FunctionExpr;
import understudy.xdm.QName;

/** The variables that are in scope where the parser stands, within one frame. */
public final class Variables {
  private record Binding(QName name, LocalVariable reference) {}

  private final Slots slots;
  private final @Nullable Variables enclosing;
  private final List<Binding> bindings = new ArrayList<>();
  private final List<FunctionExpr.Capture> captures = new ArrayList<>();

  /** {@code enclosing} is the frame around an inline function. */
  public Variables(Slots slots, @Nullable Variables enclosing) {
    this.slots = slots;
    this.enclosing = enclosing;
  }

  public Slots slots() {
    return slots;
  }

  /** Brings a variable into scope, and returns its slot. */
  public int declare(QName name, Shape shape) {
    int slot = slots.allocate();
    bindings.add(new Binding(name, new LocalVariable(slot, shape)));
    return slot;
  }

  /** A mark for {@link #release}. */
  public int mark() {
    return bindings.size();
  }

  /** Ends the scope of the variables declared since the mark. */
  public void release(int mark) {
    while (bindings.size() > mark) {
      bindings.remove(bindings.size() - 1);
    }
  }

  /** The variables declared since a mark, oldest first. */
  public List<QName> namesSince(int mark) {
    List<QName> names = new ArrayList<>();
    for (int i = mark; i < bindings.size(); i++) {
      names.add(bindings.get(i).name);
    }
    return names;
  }

  public @Nullable LocalVariable findSince(int mark, QName name) {
    for (int i = bindings.size() - 1; i >= mark; i--) {
      if (bindings.get(i).name.equals(name)) {
        return bindings.get(i).reference;
      }
    }
    return null;
  }

  @Nullable Expr find(QName name, StaticContext context) {
    Expr own = findSince(0, name);
    if (own != null) {
      return own;
    }
    if (enclosing == null) {
      return context.variable(name);
    }
    Expr outer = enclosing.find(name, context);
    return outer instanceof LocalVariable local
        ? new LocalVariable(capture(local.slot()), local.shape())
        : outer;
  }

  private int capture(int outerSlot) {
    for (FunctionExpr.Capture capture : captures) {
      if (capture.outer() == outerSlot) {
        return capture.inner();
      }
    }
    int slot = slots.allocate();
    captures.add(new FunctionExpr.Capture(outerSlot, slot));
    return slot;
  }

  List<FunctionExpr.Capture> captures() {
    return captures;
  }

  public List<QName> visibleNames() {
    List<QName> names = namesSince(0);
    if (enclosing != null) {
      names.addAll(enclosing.visibleNames());
    }
    return names;
  }
}
