package understudy.bridge.compiler.probe;

/** Static initializers whose outcome depends on when they run, which the build must leave alone. */
final class Initializers {
  private Initializers() {}

  static final class Box {
    int content;
  }

  static final class Shared {
    static final Box BOX = new Box();
    static int counter;
  }

  static final class ReadsField {
    static final String SEEN = "" + Shared.BOX.content;
  }

  static final class ReadsStatic {
    static final String SEEN = "" + Shared.counter;
  }

  static final class Writes {
    static final String DONE = "" + (Shared.counter += 100);
  }

  static final class Hen {
    static final String FROM = "hen of " + Egg.FROM;
  }

  static final class Egg {
    static final String FROM = "egg of " + Hen.FROM;
  }

  static void observe(Notes notes) {
    Shared.BOX.content = 3;
    Shared.counter += 4;
    notes.add("initializers", ReadsField.SEEN, ReadsStatic.SEEN, Writes.DONE);
    notes.add("written", Shared.counter);
    notes.add("cycle", Hen.FROM, Egg.FROM);
  }
}
