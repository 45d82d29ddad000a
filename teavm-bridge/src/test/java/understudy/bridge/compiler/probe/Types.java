package understudy.bridge.compiler.probe;

import static understudy.bridge.compiler.probe.Notes.opaque;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/** Classes, interfaces, lambdas, arrays and exceptions. */
final class Types {
  private Types() {}

  interface Named {
    String name();

    default String greeting() {
      return "hello " + name();
    }
  }

  interface Titled extends Named {}

  record Point(int x, String name) implements Titled {}

  record Tagged(boolean isOn, Object tag) {}

  enum Size {
    SMALL,
    LARGE {
      @Override
      int weight() {
        return 2;
      }
    };

    int weight() {
      return 1;
    }
  }

  static class Base implements Cloneable {
    final String seenEarly = describe();
    int count = 1;

    String describe() {
      return "base";
    }

    Base copy() {
      try {
        return (Base) clone();
      } catch (CloneNotSupportedException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
  }

  static final class Derived extends Base {
    private final String label;

    Derived(String label) {
      this.label = label;
    }

    @Override
    String describe() {
      return "derived " + label;
    }
  }

  static void observe(Notes notes) {
    Titled lambda = () -> "lambda";
    Object[] values = {
      "abc",
      1,
      new Point(1, "p"),
      lambda,
      Size.LARGE,
      new Derived("d"),
      new int[0],
      new String[0],
      null
    };
    for (Object value : values) {
      notes.add(
          "instanceof",
          value instanceof String,
          value instanceof CharSequence,
          value instanceof Comparable,
          value instanceof Named,
          value instanceof Base,
          value != null && value.equals(values[6]));
      for (Class<?> type :
          List.of(
              Object.class,
              String.class,
              CharSequence.class,
              Named.class,
              Titled.class,
              Base.class)) {
        notes.add("isInstance", type.isInstance(value), type.isAssignableFrom(Titled.class));
      }
      notes.add(
          "equals",
          new Point(1, "p").equals(value),
          value != null && value.getClass() == String.class);
    }
    notes.add("serializable", values[0] instanceof Serializable, values[2] instanceof Serializable);
    notes.add("defaults", lambda.greeting(), opaque((Named) values[2]).greeting(), values[2]);
    notes.add(
        "enums",
        Size.LARGE.weight(),
        opaque(Size.SMALL).compareTo(Size.LARGE),
        Size.values().length);
    Base original = new Derived("late");
    Base copy = original.copy();
    copy.count++;
    notes.add(
        "objects",
        original.seenEarly,
        copy.describe(),
        original.count,
        copy.count,
        copy.equals(original));
    observeRecords(notes);
    observeLambdas(notes);
    observeArrays(notes);
    observeExceptions(notes);
  }

  private static void observeRecords(Notes notes) {
    List<Object> records = new ArrayList<>(List.of("text", new Point(1, "p")));
    for (Object tag :
        new Object[] {null, "1", 1, new Point(1, "p"), "1", new Point(1, "p"), null}) {
      records.add(new Tagged(true, tag));
      records.add(new Tagged(tag instanceof Named, tag));
    }
    notes.add("hashed", System.identityHashCode(records.get(4)) != 0);
    records.forEach(each -> notes.add("first equal", records.indexOf(each)));
  }

  private static void observeLambdas(Notes notes) {
    List<IntSupplier> suppliers = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int first = i;
      int second = i * i;
      suppliers.add(() -> second - first);
      suppliers.add(() -> first * 10 + second);
      suppliers.add(() -> ((IntSupplier) opaque((IntSupplier) () -> 7)).getAsInt());
    }
    suppliers.forEach(supplier -> notes.add("captured", supplier.getAsInt()));
  }

  private static void observeArrays(Notes notes) {
    int[] first = {1, 2, 3};
    int[] second = new int[2];
    int[] cloned = first.clone();
    cloned[0] = 9;
    System.arraycopy(first, 1, second, 0, 2);
    notes.add(
        "numbers",
        Arrays.toString(Arrays.copyOf(first, 5)),
        Arrays.toString(Arrays.copyOf(second, 1)),
        Arrays.toString(cloned));
    String[] words = new ArrayList<>(List.of("b", "a")).toArray(new String[0]);
    notes.add(
        "objects",
        Arrays.toString(Arrays.copyOf(words, 3)),
        Arrays.toString(Arrays.copyOfRange(words.clone(), 1, 2)));
    int[][] grid = new int[2][3];
    String[][] table = new String[2][1];
    grid[1][2] = 5;
    notes.add("grids", grid[0][2], grid[1][2], table[1][0], table.length);
  }

  private static void observeExceptions(Notes notes) {
    try {
      throw new IllegalStateException("outer", new IllegalArgumentException("inner"));
    } catch (IllegalArgumentException wrong) {
      notes.add("caught by the wrong handler");
    } catch (RuntimeException thrown) {
      notes.add("exception", thrown.getMessage(), thrown, thrown.getCause());
    }
  }
}
