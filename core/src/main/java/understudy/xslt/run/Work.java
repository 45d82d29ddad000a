package understudy.xslt.run;

import org.jspecify.annotations.Nullable;

/**
 * What is left to do of a suspended instruction, as a chain of tasks on the heap.
 *
 * <p>Templates call each other directly, which is fastest, but at every {@value #STACK_LEVELS}nd
 * level a call returns as work instead. Each instruction on the way out adds what it still has to
 * do, until {@link #complete} runs the chain from an empty stack. An instruction with nothing left
 * adds nothing, so tail calls take no room at all.
 */
public final class Work {
  static final int STACK_LEVELS = 32;

  /** A piece of work. It returns whatever of itself is left. */
  public interface Task {
    @Nullable Work run();
  }

  private final Task task;
  private @Nullable Work next;
  private Work last = this;

  public Work(Task task) {
    this.task = task;
  }

  /** Runs {@code after} once {@code first} is done, which is at once if it is null. */
  public static @Nullable Work then(@Nullable Work first, Task after) {
    if (first == null) {
      return after.run();
    }
    Work added = new Work(after);
    first.last.next = added;
    first.last = added;
    return first;
  }

  public static void complete(@Nullable Work work) {
    Work todo = work;
    while (todo != null) {
      todo = todo.advance();
    }
  }

  /** The task that is to run next. */
  public Task task() {
    return task;
  }

  /** Runs that task, and returns what is then left of the chain. */
  public @Nullable Work advance() {
    Work inner = task.run();
    if (inner == null) {
      return next;
    }
    inner.last.next = next;
    return inner;
  }
}
