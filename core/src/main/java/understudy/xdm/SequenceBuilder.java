package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** Puts values end to end. It copies the short ones, and shares the long ones. */
public final class SequenceBuilder {
  private Sequence done = Sequence.empty();
  private @Nullable ItemBuffer copied;

  public void add(Sequence value) {
    int size = value.size();
    if (size > Rope.SHORT) {
      done = Rope.concat(build(), value);
    } else if (copied != null) {
      copied.addAll(value);
    } else if (done.isEmpty()) {
      done = value;
    } else if (size > 0) {
      copied = new ItemBuffer();
      if (done.size() <= Rope.SHORT) {
        copied.addAll(done);
        done = Sequence.empty();
      }
      copied.addAll(value);
    }
  }

  public Sequence build() {
    if (copied != null) {
      done = Rope.concat(done, copied);
      copied = null;
    }
    return done;
  }
}
