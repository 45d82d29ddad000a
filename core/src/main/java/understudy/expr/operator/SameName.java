package understudy.expr.operator;

import org.jspecify.annotations.Nullable;
import understudy.expr.Comparison;
import understudy.expr.Context;
import understudy.expr.Equality;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Relation;
import understudy.expr.function.NameOf;
import understudy.xdm.atomic.Collation;

/** The equality, by code points, of a name and another name or a literal. */
public record SameName(Expr left, Expr right, boolean isWanted) implements Comparison {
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
  public Relation relation() {
    return isWanted ? Relation.EQUAL : Relation.NOT_EQUAL;
  }

  @Override
  public @Nullable Equality equality() {
    return isWanted ? TypedEquality.RULES : null;
  }

  @Override
  public boolean isTrue(Context context) {
    return left.asString(context).equals(right.asString(context)) == isWanted;
  }
}
