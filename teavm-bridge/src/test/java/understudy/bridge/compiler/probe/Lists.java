package understudy.bridge.compiler.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Lists that grow, shrink and are copied. */
final class Lists {
  private Lists() {}

  static void observe(Notes notes) {
    List<String> list = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      list.add("n" + i * 7 % 40);
      if (i % 3 == 0) list.add(i / 3, "first");
      if (i % 5 == 4) list.remove(i / 2);
    }
    List<String> copy = new ArrayList<>(list);
    copy.add("last");
    copy.sort(String::compareTo);
    notes.add("a list", joined(list));
    notes.add("its sorted copy", joined(copy));
    copy.sort(Comparator.comparing(String::length));
    notes.add("a stable sort", joined(copy));
    notes.add("a filter", copy.removeIf(member -> member.endsWith("t")), joined(copy));
    copy.subList(2, 9).clear();
    copy.addAll(list);
    notes.add("parts", joined(copy), copy.indexOf("n9"), copy.contains("last"), copy.equals(list));
    String[] part = copy.toArray(new String[0]);
    Arrays.sort(part, 3, 20, Comparator.reverseOrder());
    notes.add("a sorted range", (Object[]) Arrays.copyOf(part, 60));
    notes.add(
        "a range past the end",
        (Object[]) Arrays.copyOfRange(part, part.length - 2, part.length + 2));
    Collections.sort(list);
    Collections.reverse(list);
    Arrays.fill(part, "old");
    list.subList(5, list.size()).clear();
    notes.add("the library's own uses", list.toArray(part) == part, part[0], part[5], part[6]);
    list.clear();
    list.add("again");
    notes.add("a cleared list", joined(list) + list.toArray(new String[0]).length);
  }

  private static String joined(List<String> list) {
    String text = "";
    for (String member : list) text += member + " ";
    return text;
  }
}
