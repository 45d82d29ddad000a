package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.expr.function.FunctionExpr;
import understudy.expr.lazy.Lazy;
import understudy.expr.lazy.LazyVariable;
import understudy.xdm.QName;

/** The variables that are in scope where the parser stands, within one frame. */
public final class Variables {
  private record Binding(QName name, LocalVariable slot, Expr reference) {}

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
    LocalVariable variable = new LocalVariable(slot, shape);
    bindings.add(new Binding(name, variable, variable));
    return slot;
  }

  /** As {@link #declare}, for a slot that is bound to what {@link Lazy#of} gave. */
  public int declareLazy(QName name, Expr bound) {
    int slot = slots.allocate();
    bindings.add(
        new Binding(name, new LocalVariable(slot, Shape.ANY), Lazy.reference(slot, bound)));
    return slot;
  }

  /** As {@link #declare}, for a slot that takes over what another holds, evaluated or not. */
  public int redeclare(QName name) {
    int slot = slots.allocate();
    bindings.add(
        new Binding(
            name,
            new LocalVariable(slot, Shape.ANY),
            new LazyVariable(slot, Shape.ANY, Depends.LOCALS)));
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

  /** A reference that reads a variable's slot as it is. */
  public @Nullable LocalVariable findSince(int mark, QName name) {
    Binding binding = bindingSince(mark, name);
    return binding == null ? null : binding.slot;
  }

  private @Nullable Binding bindingSince(int mark, QName name) {
    for (int i = bindings.size() - 1; i >= mark; i--) {
      if (bindings.get(i).name.equals(name)) {
        return bindings.get(i);
      }
    }
    return null;
  }

  @Nullable Expr find(QName name, StaticContext context) {
    Binding own = bindingSince(0, name);
    if (own != null) {
      return own.reference;
    }
    if (enclosing == null) {
      return context.variable(name);
    }
    Expr outer = enclosing.find(name, context);
    if (outer instanceof LazyVariable lazy) {
      return new LazyVariable(capture(lazy.slot()), lazy.shape(), lazy.dependencies());
    }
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
