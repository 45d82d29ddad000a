package understudy.expr;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Location;
import understudy.xdm.Sequence;

/** A function that expressions can call: its signature, and how a call becomes an expression. */
public final class Definition {
  /** The meaning of a function. */
  public interface Body {
    Sequence call(Args args);
  }

  /** For a function that has an expression node of its own, or prepares something for each call. */
  public interface Inliner {
    Expr inline(Expr[] arguments, StaticContext staticContext);
  }

  private final String declaration;
  private final int dependencies;
  private final @Nullable Body body;
  private final @Nullable Inliner inliner;
  private @Nullable Signature signature;

  private Definition(
      String declaration, int dependencies, @Nullable Body body, @Nullable Inliner inliner) {
    this.declaration = declaration;
    this.dependencies = dependencies;
    this.body = body;
    this.inliner = inliner;
  }

  /** {@code dependencies} are what the result varies with apart from the arguments. */
  public static Definition of(String signature, int dependencies, Body body) {
    return new Definition(signature, dependencies, body, null);
  }

  public static Definition inlined(String signature, Inliner inliner) {
    return new Definition(signature, Depends.ANYTHING, null, inliner);
  }

  public Signature signature() {
    if (signature == null) {
      signature = Signature.parse(declaration);
    }
    return signature;
  }

  /** Null for an inlined function. */
  public @Nullable Body body() {
    return body;
  }

  public int dependencies() {
    return dependencies;
  }

  /** A call. The arguments are complete: the parser has supplied any context item. */
  public Expr call(Expr[] arguments, StaticContext staticContext, Location location) {
    if (body == null) {
      return Objects.requireNonNull(inliner).inline(arguments, staticContext);
    }
    int all = dependencies | Depends.ofAll(arguments);
    return new FunctionCall(this, body, arguments, staticContext, all, location);
  }
}
