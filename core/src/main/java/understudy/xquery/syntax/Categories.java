package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import understudy.expr.Branching;
import understudy.expr.Expr;
import understudy.expr.Located;
import understudy.expr.function.LibraryCall;
import understudy.expr.function.UserCall;
import understudy.expr.function.UserFunction;
import understudy.expr.sequence.Comma;
import understudy.xdm.Location;
import understudy.xdm.XdmError;
import understudy.xquery.update.CopyModify;
import understudy.xquery.update.Put;
import understudy.xquery.update.Updating;

/**
 * Keeps updating expressions to the places where they may stand (XQuery Update Facility 3.0 §2.1).
 * Every one is noted as it is compiled, and must turn out to be a branch of some such place.
 */
final class Categories {
  /**
   * An expression that may be updating.
   *
   * @param mustUpdate whether it is the body of an updating function, or a {@code modify} clause
   * @param isStrict whether the rules of version 1.0 apply, in which no value can go with updates
   */
  private record Place(Expr expr, boolean mustUpdate, boolean isStrict, Location location) {}

  private final List<Place> places = new ArrayList<>();
  private final List<Expr> candidates = new ArrayList<>();
  private final List<Runnable> inferences = new ArrayList<>();

  void allow(Expr expr, boolean mustUpdate, Prolog module, Location location) {
    places.add(new Place(expr, mustUpdate, module.version.equals("1.0"), location));
  }

  /** An inline function is updating if its body is. */
  void infer(UserFunction function, Expr body) {
    inferences.add(
        () -> {
          if (isUpdating(body)) {
            function.markUpdating();
          }
        });
  }

  /** Notes an expression that is updating, or a call that may prove to be. */
  void note(Expr expr) {
    candidates.add(expr);
  }

  void check() {
    for (Runnable inference : inferences) {
      inference.run();
    }
    IdentityHashMap<Expr, Place> allowed = new IdentityHashMap<>();
    for (Place place : places) {
      claim(place.expr, place, allowed);
      if (place.isStrict && place.mustUpdate && !isUpdating(place.expr) && !isVacuous(place.expr)) {
        throw new XdmError("XUST0002", "an updating expression is needed here").at(place.location);
      }
    }
    for (Expr candidate : candidates) {
      if (isUpdating(candidate) && !allowed.containsKey(candidate)) {
        Location location =
            candidate instanceof UserCall call ? call.location() : ((Located) candidate).location();
        throw new XdmError(
                "XUST0001", "an updating expression cannot stand where a value is needed")
            .at(location);
      }
    }
  }

  private void claim(Expr expr, Place place, IdentityHashMap<Expr, Place> allowed) {
    allowed.put(expr, place);
    if (place.isStrict && expr instanceof CopyModify) {
      return;
    }
    for (Expr branch : branches(expr)) {
      if (place.isStrict && isUpdating(expr) && !isUpdating(branch) && !isVacuous(branch)) {
        throw new XdmError("XUST0001", "in XQuery 1.0, updates and values cannot be mixed")
            .at(place.location);
      }
      claim(branch, place, allowed);
    }
  }

  boolean isUpdating(Expr expr) {
    for (Expr branch : branches(expr)) {
      if (isUpdating(branch)) {
        return true;
      }
    }
    return expr instanceof Updating
        || (expr instanceof UserCall call && call.function().isUpdating())
        || calls(expr, Put.NAME);
  }

  private static boolean isVacuous(Expr expr) {
    for (Expr branch : branches(expr)) {
      if (!isVacuous(branch)) {
        return false;
      }
    }
    return expr instanceof Branching || expr == Comma.EMPTY || calls(expr, "fn:error");
  }

  private static Expr[] branches(Expr expr) {
    if (expr instanceof CopyModify copy) {
      return new Expr[] {copy.result()};
    }
    return expr instanceof Branching branching ? branching.branches() : new Expr[0];
  }

  static boolean calls(Expr expr, String function) {
    return expr instanceof LibraryCall call
        && call.definition().signature().name().equals(function);
  }
}
