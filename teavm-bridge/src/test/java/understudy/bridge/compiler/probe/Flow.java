package understudy.bridge.compiler.probe;

/** Jumps, handlers and orders of evaluation, each over a range of inputs. */
final class Flow {
  private final StringBuilder trace = new StringBuilder();
  private int state;

  static final class Pair {
    final int first;
    final int second;

    /** Stores in the other order than the fields stand in. */
    Pair(int second, int first) {
      this.second = second;
      this.first = first;
    }
  }

  static void observe(Notes notes) {
    for (int n = 0; n < 24; n++) {
      Flow flow = new Flow();
      notes.add(
          "flow",
          flow.loops(n),
          flow.cases(n),
          flow.handlers(n),
          flow.order(n),
          flow.swaps(n),
          flow.trace);
    }
    double[] numbers = {Double.NaN, -1, 0.5};
    for (double a : numbers) {
      for (double b : numbers) {
        notes.add(
            "comparisons", a < b, !(a >= b), a > 0 ? 1 : 2, !(a <= 0), a < b || !(a > b), a != b);
      }
    }
  }

  private int step(int value) {
    trace.append(value).append(',');
    state += value;
    return value;
  }

  private int loops(int n) {
    int sum = 0;
    outer:
    for (int i = 0; i < n; i++) {
      int j = 0;
      do {
        if ((i + j) % 5 == 4) continue outer;
        if (i * j > 20) break outer;
        if (j == 1 && (n % 2 == 0 || step(i) > 2)) continue;
        if (j > i) break;
        sum += i ^ j;
      } while (++j < 6);
      sum -= j;
    }
    return sum;
  }

  private int cases(int n) {
    int result = 0;
    for (int i = n; i < n + 3; i++) {
      switch (i % 7) {
        case 0:
          result += 1;
        // fall through
        case 1:
          if (n > 10) break;
          result *= 3;
          continue;
        default:
          result -= 2;
        // fall through
        case 4:
          if (result < -3) return step(result);
          break;
        case 5:
          result =
              switch (n % 3) {
                case 0 -> step(5);
                case 1 -> result + 6;
                default -> -result;
              };
      }
      result += 10;
    }
    return result;
  }

  private int failAt(int n, int divisor) {
    if (n % divisor == 0) throw new IllegalStateException();
    return step(divisor);
  }

  private int handlers(int n) {
    int reached = 0;
    try {
      int first = failAt(n, 5);
      reached = 1;
      try {
        reached += first + failAt(n, 3);
        if (n % 4 == 1) return reached;
        reached = failAt(n, 2);
      } finally {
        step(reached);
      }
    } catch (IllegalStateException failure) {
      return -reached - 100;
    }
    return reached;
  }

  private static int minus(int a, int b) {
    return b - a;
  }

  private static int either(int a, int b) {
    return a > 3 ? a : b;
  }

  private int order(int n) {
    int before = state;
    int always = step(n);
    int sometimes = step(1);
    Pair pair = new Pair(step(2), n % 2 == 0 ? step(3) : state);
    return step(4) * before
        + (n % 3 == 0 ? sometimes : always)
        + minus(step(5), step(6))
        + minus(state, step(7))
        + either(step(n), step(8))
        + either(n, step(9))
        + pair.first * 1000
        + pair.second;
  }

  private int swaps(int n) {
    int a = 1;
    int b = n;
    int previous = 0;
    while (b < 100 && a < 100) {
      int old = a;
      previous = b;
      a = b + 1;
      b = old + b;
    }
    return a * 10000 + b * 100 + previous;
  }
}
