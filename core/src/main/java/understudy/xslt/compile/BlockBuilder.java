package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;
import understudy.xdm.tree.Collector;
import understudy.xslt.instruction.Assign;
import understudy.xslt.instruction.Capture;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Transformation;

/** Compiles a sequence constructor, keeping track of the variables that come into scope. */
public final class BlockBuilder {
  private final List<Instruction> steps = new ArrayList<>();
  private final List<Location> locations = new ArrayList<>();
  private Scope scope;

  public BlockBuilder(Scope scope) {
    this.scope = scope;
  }

  public Scope scope() {
    return scope;
  }

  public void add(StyleElement origin, Instruction instruction) {
    steps.add(instruction);
    locations.add(origin.location());
  }

  /** Makes a variable visible to what is added from here on. */
  public void declare(QName name, int slot, Shape shape) {
    declare(name, new LocalVariable(slot, shape));
  }

  public void declare(QName name, Expr reference) {
    scope = scope.with(name, reference);
  }

  /** Adds the step that puts a value in a slot, unless it is in a slot of its own already. */
  public int store(StyleElement origin, Expr value) {
    if (value instanceof LocalVariable variable
        && !steps.isEmpty()
        && steps.get(steps.size() - 1) instanceof Capture capture
        && capture.slot() == variable.slot()) {
      return variable.slot();
    }
    int slot = scope.slots().allocate();
    add(origin, new Assign(slot, value));
    return slot;
  }

  /** Adds the step that collects what a body constructs, and returns a reference to it. */
  public Expr capture(
      StyleElement origin, Instruction body, Shape shape, Function<Context, Collector> collectors) {
    int slot = scope.slots().allocate();
    add(origin, new Capture(slot, body, collectors));
    return new LocalVariable(slot, shape);
  }

  /** As {@link #capture}, into a new document. */
  public Expr captureDocument(StyleElement origin, Instruction body) {
    TreeInfo info = TreeInfo.temporary(origin.baseUri());
    return capture(
        origin, body, Shape.NODE, context -> Transformation.of(context).newDocument(info));
  }

  /** Adds the children of an element. The variables among them go out of scope after it. */
  public BlockBuilder addContent(StyleElement parent) {
    Scope outer = scope;
    parent.dialect().constructors().addChildren(parent, this);
    scope = outer;
    return this;
  }

  public void addChild(StyleElement parent, StyleNode child) {
    if (child instanceof StyleElement element) {
      element.compiler().compileInstruction(element.in(scope), this);
    } else {
      parent
          .dialect()
          .constructors()
          .literalText(parent, ((StyleNode.StyleText) child).text(), this);
    }
  }

  public Block build() {
    return new Block(steps.toArray(new Instruction[0]), locations.toArray(new Location[0]));
  }
}
