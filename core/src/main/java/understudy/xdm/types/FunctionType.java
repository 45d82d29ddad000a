package understudy.xdm.types;

import understudy.xdm.Item;

/** The type {@code function(A, B) as R}, and the signature of a function item. */
public final class FunctionType extends ItemType {
  /** The type {@code function(*)}. */
  public static final ItemType ANY_FUNCTION =
      new ItemType() {
        @Override
        public boolean matches(Item item) {
          return item instanceof FunctionItem;
        }

        @Override
        boolean contains(ItemType other) {
          return other == this
              || other instanceof FunctionType
              || other instanceof MapType
              || other instanceof ArrayType;
        }

        @Override
        public String toString() {
          return "function(*)";
        }
      };

  private final SequenceType result;
  private final SequenceType[] parameters;

  public FunctionType(SequenceType result, SequenceType... parameters) {
    this.result = result;
    this.parameters = parameters;
  }

  public int arity() {
    return parameters.length;
  }

  public SequenceType parameter(int index) {
    return parameters[index];
  }

  public SequenceType result() {
    return result;
  }

  @Override
  public boolean matches(Item item) {
    return item instanceof FunctionItem function && function.hasType(this);
  }

  @Override
  boolean contains(ItemType other) {
    if (other instanceof MapType map) {
      return contains(map.asFunction());
    }
    if (other instanceof ArrayType array) {
      return contains(array.asFunction());
    }
    return other instanceof FunctionType inner
        && passesArgumentsTo(inner)
        && inner.result.isSubtypeOf(result);
  }

  /** Whether a function of the other type takes whatever one of this type may be given. */
  boolean passesArgumentsTo(FunctionType other) {
    boolean fits = arity() == other.arity();
    for (int i = 0; fits && i < parameters.length; i++) {
      fits = parameters[i].isSubtypeOf(other.parameters[i]);
    }
    return fits;
  }

  @Override
  public String toString() {
    String list = "";
    for (SequenceType parameter : parameters) {
      list += (list.isEmpty() ? "" : ", ") + parameter;
    }
    return "function(" + list + ") as " + result;
  }
}
