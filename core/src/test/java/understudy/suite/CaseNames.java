package understudy.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes many names briefly. The line {@code copy-## 1-3 12} stands for {@code copy-01} to {@code
 * copy-03} and {@code copy-12}: the marks give the place and the least width of the last number.
 */
final class CaseNames {
  private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)\\d{1,9}(?=\\D*$)");
  private static final Pattern MARKS = Pattern.compile("#+");

  private CaseNames() {}

  static List<String> toLines(Set<String> names) {
    Map<String, SortedSet<Integer>> groups = new TreeMap<>();
    for (String name : names) {
      Matcher number = LAST_NUMBER.matcher(name);
      if (number.find()) {
        int value = Integer.parseInt(number.group());
        int width = number.group().startsWith("0") ? number.group().length() : 1;
        groups
            .computeIfAbsent(number.replaceFirst("#".repeat(width)), key -> new TreeSet<>())
            .add(value);
      } else {
        groups.put(name, new TreeSet<>());
      }
    }
    List<String> lines = new ArrayList<>();
    groups.forEach((form, numbers) -> lines.add(form + ranges(numbers)));
    return lines;
  }

  private static String ranges(SortedSet<Integer> numbers) {
    StringBuilder text = new StringBuilder();
    for (int number : numbers) {
      if (!numbers.contains(number - 1)) {
        text.append(' ').append(number);
      } else if (!numbers.contains(number + 1)) {
        text.append('-').append(number);
      }
    }
    return text.toString();
  }

  static Set<String> fromLines(List<String> lines) {
    Set<String> names = new TreeSet<>();
    for (String line : lines) {
      String[] words = line.split(" ");
      Matcher marks = MARKS.matcher(words[0]);
      if (!marks.find()) {
        names.add(line);
        continue;
      }
      String format = "%0" + marks.group().length() + "d";
      for (String range : List.of(words).subList(1, words.length)) {
        String[] ends = range.split("-");
        for (int n = Integer.parseInt(ends[0]); n <= Integer.parseInt(ends[ends.length - 1]); n++) {
          names.add(marks.replaceFirst(String.format(Locale.ROOT, format, n)));
        }
      }
    }
    return names;
  }
}
