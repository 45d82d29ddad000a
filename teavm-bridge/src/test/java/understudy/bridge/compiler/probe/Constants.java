package understudy.bridge.compiler.probe;

/** Fields and parameters that do or do not keep one value, and switches on enums. */
final class Constants {
  private Constants() {}

  private enum Suit {
    CLUBS,
    DIAMONDS,
    HEARTS,
    SPADES
  }

  private enum Side {
    LEFT,
    RIGHT
  }

  private static final class Cell {
    final boolean isOn;
    String neverSet;
    String setLate;
    int count;
    Cell next = this;

    Cell(boolean isOn) {
      this.isOn = isOn;
    }

    Cell counted() {
      count++;
      return this;
    }
  }

  static void observe(Notes notes) {
    Cell first = Notes.opaque(new Cell(true));
    Cell second = Notes.opaque(new Cell(true));
    notes.add("fields", first.counted().isOn, first.counted().neverSet == null, first.count);
    notes.add("before", second.setLate, second.next == second, first.next == second);
    second.setLate = "late";
    first.next = second;
    notes.add("after", second.setLate, first.next == second);
    notes.add(
        "arguments", pick(1, "a", first.counted()), pick(1, "b", first.counted()), first.count);
    observeHandlers(notes);
    for (Suit suit : Suit.values()) {
      notes.add("switches", colour(suit), rank(suit, Side.values()[suit.ordinal() % 2]));
    }
  }

  /** A handler sees the new object and the new array, though they were never filled. */
  private static void observeHandlers(Notes notes) {
    Cell cell = null;
    String[] pair = null;
    try {
      cell = new Cell(true);
      cell.setLate = failure();
    } catch (IllegalStateException expected) {
      notes.add("an unfilled object", cell != null);
    }
    try {
      pair = new String[2];
      pair[0] = "first";
      pair[1] = failure();
    } catch (IllegalStateException expected) {
      notes.add("an unfilled array", pair == null ? null : pair[0]);
    }
  }

  private static String failure() {
    if (Notes.opaque(true)) throw new IllegalStateException();
    return "never";
  }

  @SuppressWarnings("UnusedVariable")
  private static String pick(int same, String varying, Cell unread) {
    return same == 1 && !varying.isEmpty() ? varying + same : "never";
  }

  private static String colour(Suit suit) {
    return switch (suit) {
      case HEARTS, DIAMONDS -> "red";
      case SPADES, CLUBS -> "black";
    };
  }

  private static int rank(Suit suit, Side side) {
    int base =
        switch (side) {
          case RIGHT -> 10;
          case LEFT -> 20;
        };
    return switch (base == 10 ? suit : Suit.SPADES) {
      case SPADES -> base + 1;
      case DIAMONDS -> base + 2;
      default -> base;
    };
  }
}
