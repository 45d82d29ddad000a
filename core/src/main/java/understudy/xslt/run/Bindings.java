package understudy.xslt.run;

import org.jspecify.annotations.Nullable;
import understudy.xdm.QName;

/** An immutable chain of values by key, the newest winning. Null is the empty chain. */
public record Bindings(Object key, @Nullable Object value, @Nullable Bindings outer) {
  /** The key decides the value's type. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> @Nullable T find(@Nullable Bindings chain, Object key) {
    for (Bindings link = chain; link != null; link = link.outer) {
      if (link.key.equals(key)) {
        return (T) link.value;
      }
    }
    return null;
  }

  /** {@link #find} in a chain whose keys are all names. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> @Nullable T named(@Nullable Bindings chain, QName name) {
    for (Bindings link = chain; link != null; link = link.outer) {
      if (name.sameAs((QName) link.key)) {
        return (T) link.value;
      }
    }
    return null;
  }

  /** Binds a key anew and forgets its old value, so that recursion does not lengthen the chain. */
  public static Bindings rebind(@Nullable Bindings chain, Object key, @Nullable Object value) {
    Bindings result = new Bindings(key, value, null);
    for (Bindings link = chain; link != null; link = link.outer) {
      if (!link.key.equals(key)) {
        result = new Bindings(link.key, link.value, result);
      }
    }
    return result;
  }
}
