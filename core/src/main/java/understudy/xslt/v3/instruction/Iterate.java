package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.xdm.BooleanValue;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.Assign;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Loop;
import understudy.xslt.run.Work;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.context.StaticPhase;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.context.XsltStaticContext;

/**
 * {@code xsl:iterate} (XSLT 3.0 §7.2). Its parameters are slots that each turn binds anew.
 *
 * @param goesOn the slot that {@code xsl:break} sets to false
 */
public record Iterate(Expr select, int goesOn, Instruction body, Instruction onCompletion)
    implements Instruction {
  private static final StateKey<Map<StyleElement, Map<QName, Integer>>> LOOPS =
      new StateKey<>(HashMap::new);
  private static final QName GOES_ON = QName.of("#goes-on");

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction("iterate", Iterate::compile);
    vocabulary.instruction("next-iteration", Iterate::nextIteration);
    vocabulary.instruction("break", Iterate::leave);
  }

  /** The slots of a loop's parameters, and of its flag. */
  private static Map<QName, Integer> slotsOf(StyleElement loop) {
    Map<StyleElement, Map<QName, Integer>> loops = loop.compiler().state(LOOPS);
    return loops.computeIfAbsent(loop, unused -> new HashMap<>());
  }

  private static void compile(StyleElement element, BlockBuilder outer) {
    BlockBuilder block = new BlockBuilder(outer.scope());
    Map<QName, Integer> slots = slotsOf(element);
    int goesOn = block.store(element, new Literal(BooleanValue.TRUE));
    slots.put(GOES_ON, goesOn);
    for (StyleElement parameter : element.children("param")) {
      if (parameter.flag("tunnel", false) || parameter.flag("required", false)) {
        throw parameter.error(
            "XTSE0020", "a parameter of xsl:iterate can neither tunnel nor be required");
      }
      if (StaticPhase.isMandatory(parameter)) {
        throw parameter.error("XTSE3520", "a parameter of xsl:iterate needs a first value");
      }
      int slot = block.store(parameter, Values.ofBinding(parameter.in(block.scope()), block));
      slots.put(parameter.qName("name"), slot);
      block.declare(parameter.qName("name"), slot, XsltStaticContext.typeOf(parameter).shape());
    }
    Instruction onCompletion = Block.EMPTY;
    for (StyleElement completion : element.children("on-completion")) {
      onCompletion = Values.selectOrBody(completion.in(block.scope()));
    }
    Block body = new BlockBuilder(block.scope()).addContent(element).build();
    block.add(element, new Iterate(element.expression("select"), goesOn, body, onCompletion));
    outer.add(element, block.build());
  }

  /** The loop in whose body an instruction is the last thing done. */
  private static StyleElement loopOf(StyleElement instruction) {
    for (StyleElement inner = instruction; ; ) {
      StyleElement parent = Objects.requireNonNull(inner.parent());
      boolean isBranch = parent.is("choose") || inner.is("catch");
      if (!(isBranch || isLast(inner, parent))) {
        break;
      }
      if (parent.is("iterate") && !inner.is("param") && !inner.is("on-completion")) {
        return parent;
      }
      if (!parent.isXslt()
          || !Whitespace.tokens("if choose when otherwise try catch")
              .contains(parent.name().local())) {
        break;
      }
      inner = parent;
    }
    boolean isInLoop = false;
    for (StyleElement outer = instruction; outer != null; outer = outer.parent()) {
      isInLoop |= outer.is("iterate");
    }
    throw instruction.error(
        isInLoop ? "XTSE3120" : "XTSE0010",
        instruction.name().lexical() + " must be the last thing that a turn of xsl:iterate does");
  }

  static boolean isLast(StyleElement element, StyleElement parent) {
    List<StyleNode> siblings = parent.content();
    for (int i = siblings.indexOf(element) + 1; i < siblings.size(); i++) {
      if (!(siblings.get(i) instanceof StyleElement after
          && (after.is("fallback") || after.is("catch")))) {
        return false;
      }
    }
    return true;
  }

  private static void nextIteration(StyleElement element, BlockBuilder block) {
    StyleElement loop = loopOf(element);
    Map<QName, StyleElement> parameters = new HashMap<>();
    loop.children("param").forEach(parameter -> parameters.put(parameter.qName("name"), parameter));
    List<Assign> assignments = new ArrayList<>();
    for (StyleElement argument : element.children("with-param")) {
      if (argument.flag("tunnel", false)) {
        throw argument.error("XTSE0020", "a parameter of xsl:iterate cannot tunnel");
      }
      QName name = argument.qName("name");
      StyleElement parameter = parameters.get(name);
      if (parameter == null) {
        throw argument.error(
            "XTSE3130",
            "the loop has no parameter " + name + Hints.didYouMean(name, parameters.keySet()));
      }
      // Every new value is worked out from the old ones.
      int next =
          block.store(
              argument, Values.typed(Values.ofBinding(argument, block), parameter, "XTTE0590"));
      assignments.add(
          new Assign(
              Objects.requireNonNull(slotsOf(loop).get(name)), new LocalVariable(next, Shape.ANY)));
    }
    assignments.forEach(assignment -> block.add(element, assignment));
  }

  private static void leave(StyleElement element, BlockBuilder block) {
    int goesOn = Objects.requireNonNull(slotsOf(loopOf(element)).get(GOES_ON));
    Values.addSelectOrContent(element, block);
    block.add(element, new Assign(goesOn, new Literal(BooleanValue.FALSE)));
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Context loop = ForEach.withoutRule(context);
    Work turns =
        new Loop(select.evaluate(context), loop) {
          @Override
          protected boolean goesOn() {
            return context.local(goesOn).isTrue();
          }

          @Override
          protected @Nullable Work visit(Context focus) {
            return body.run(focus, out);
          }
        }.run();
    return Work.then(
        turns,
        () ->
            context.local(goesOn).isTrue()
                ? onCompletion.run(loop.focusCurrent(null, 0, 0), out)
                : null);
  }
}
