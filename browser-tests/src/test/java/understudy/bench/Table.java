package understudy.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Prints figures as Markdown, ready for docs/speed.md. */
final class Table {
  private Table() {}

  static void start(String... headings) {
    System.out.println();
    row(headings);
    System.out.println("|---|" + "--:|".repeat(headings.length - 1));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String ratio(double value) {
    return fixed(value, 1) + "x";
  }

  static String closeRatio(double value) {
    return fixed(value, 2) + "x";
  }

  static <T> T median(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().sorted(Comparator.comparingDouble(figure)).toList().get(runs.size() / 2);
  }

  static <T> double geometricMean(List<T> runs, ToDoubleFunction<T> figure) {
    return Math.exp(runs.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }
}
