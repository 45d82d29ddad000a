package understudy.expr.operator;

import org.jspecify.annotations.Nullable;
import understudy.expr.BooleanExpr;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Relation;
import understudy.expr.function.NameOf;
import understudy.xdm.atomic.Collation;

/** The equality, by code points, of a name and another name or a literal. */
public record SameName(Expr left, Expr right, boolean isWanted) implements BooleanExpr {
  /** Null unless the comparison is of this kind. */
  public static @Nullable Expr of(Expr left, CollatedRelation test, Expr right) {
    boolean applies =
        test.relation().isEquality()
            && test.collation() == Collation.CODEPOINT
            && left instanceof NameOf
            && (right instanceof NameOf || Literal.textOf(right) != null);
    return applies ? new SameName(left, right, test.relation() == Relation.EQUAL) : null;
  }

  @Override
  public boolean isTrue(Context context) {
    return left.asString(context).equals(right.asString(context)) == isWanted;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {left, right};
  }
}
