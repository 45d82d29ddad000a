package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Slots;
import understudy.expr.function.DynamicCall;
import understudy.expr.function.FunctionExpr;
import understudy.expr.function.PartialApplication;
import understudy.expr.function.UserCall;
import understudy.expr.function.UserFunction;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;

/** Calls, function references and inline functions (XPath 3.1 §3.1.5 to §3.1.7, §3.16). */
public final class FunctionSyntax {
  private static final String RESERVED =
      " array attribute comment document-node element empty-sequence function if item map"
          + " namespace-node node processing-instruction schema-attribute schema-element switch text"
          + " typeswitch ";

  private final Lexer in;
  private final Parser parser;

  FunctionSyntax(Lexer in, Parser parser) {
    this.in = in;
    this.parser = parser;
  }

  /** Whether a name is one that no function can have without a prefix (§A.3). */
  public static boolean isReserved(Name name) {
    return name.isBare() && RESERVED.contains(" " + name.local() + " ");
  }

  /** A static call or a named reference; null if neither comes next. */
  @Nullable Expr named() {
    int start = in.skipSpace();
    Name name = in.optionalName();
    if (name != null && (in.sees("(") || in.sees("#")) && !isReserved(name)) {
      if (in.sees("(")) {
        return staticCall(name, new ArrayList<>());
      }
      if (in.accept("#")) {
        return reference(resolve(name), arity(), start);
      }
    }
    in.moveTo(start);
    return null;
  }

  private QName resolve(Name name) {
    return parser.resolve(name, parser.defaultFunctionNamespace());
  }

  private int arity() {
    int start = in.skipSpace();
    Atomic arity = in.number();
    if (arity instanceof IntegerValue integer) {
      return integer.intValue();
    }
    if (arity != null && arity.type() == AtomicType.INTEGER) {
      throw in.error("FOAR0002", "no function takes that many arguments", start);
    }
    in.moveTo(start);
    throw in.unexpected("the number of arguments");
  }

  /** What follows {@code =>}. */
  Expr arrow(Expr first) {
    List<Expr> arguments = new ArrayList<>();
    arguments.add(first);
    if (in.sees("$")) {
      return dynamicCall(parser.primaries.variable(), arguments);
    }
    return in.sees("(")
        ? dynamicCall(parser.enclosed("(", ")"), arguments)
        : staticCall(in.name(), arguments);
  }

  Expr dynamicCall(Expr target, List<Expr> leading) {
    Location location = in.locate(in.skipSpace());
    Expr[] arguments = arguments(leading);
    return isPartial(arguments)
        ? new PartialApplication(target, arguments, location)
        : new DynamicCall(target, arguments, false, location);
  }

  private Expr staticCall(Name written, List<Expr> leading) {
    Expr[] arguments = arguments(leading);
    QName name = resolve(written);
    int at = written.offset();
    if (isPartial(arguments)) {
      return new PartialApplication(
          reference(name, arguments.length, at), arguments, in.locate(at));
    }
    UserFunction declared = parser.declaredFunction(name, arguments.length, at);
    if (declared != null) {
      return parser.noteCall(new UserCall(declared, arguments, false, in.locate(at)));
    }
    Definition definition = parser.context().function(name, arguments.length);
    return definition == null
        ? unknown(name, arguments.length, at)
        : parser.noteCall(Calls.call(definition, arguments, parser.context(), in.locate(at)));
  }

  private Expr reference(QName name, int arity, int at) {
    UserFunction declared = parser.declaredFunction(name, arity, at);
    if (declared != null) {
      return new FunctionExpr(declared, List.of(), false);
    }
    Definition definition = parser.context().function(name, arity);
    return definition == null
        ? unknown(name, arity, at)
        : Calls.reference(definition, name, arity, parser.context(), in.locate(at));
  }

  private Expr unknown(QName name, int arity, int at) {
    return parser
        .context()
        .unresolved(Unknown.function(name, arity, parser.context()).at(in.locate(at)));
  }

  private Expr[] arguments(List<Expr> arguments) {
    in.list(
        "(",
        ")",
        () ->
            arguments.add(acceptPlaceholder() ? PartialApplication.PLACEHOLDER : parser.single()));
    return arguments.toArray(new Expr[0]);
  }

  private boolean acceptPlaceholder() {
    int start = in.skipSpace();
    boolean found = in.accept("?") && (in.sees(",") || in.sees(")"));
    if (!found) {
      in.moveTo(start);
    }
    return found;
  }

  private static boolean isPartial(Expr[] arguments) {
    for (Expr argument : arguments) {
      if (argument == PartialApplication.PLACEHOLDER) {
        return true;
      }
    }
    return false;
  }

  /** What follows the keyword {@code function}. */
  public FunctionExpr inline() {
    Variables outer = parser.variables();
    Variables frame = new Variables(new Slots(), outer);
    parser.setVariables(frame);
    FunctionType type = signature();
    Expr body = parser.braced();
    parser.setVariables(outer);
    UserFunction function = new UserFunction(null).define(type, body, frame.slots().count());
    parser.noteInlineFunction(function, body);
    return new FunctionExpr(function, frame.captures(), false);
  }

  /** Reads parameters and a result type, and declares the parameters in a frame that is empty. */
  public FunctionType signature() {
    List<SequenceType> parameters = new ArrayList<>();
    in.list("(", ")", () -> parameters.add(parameter()));
    return new FunctionType(parser.types().declaration(), parameters.toArray(new SequenceType[0]));
  }

  private SequenceType parameter() {
    int start = in.skipSpace();
    QName name = parser.variableName();
    if (parser.variables().findSince(0, name) != null) {
      parser.refuse("XQST0039", "two parameters are named $" + name, start);
    }
    SequenceType type = parser.types().declaration();
    parser.variables().declare(name, type.shape());
    return type;
  }
}
