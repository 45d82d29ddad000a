package understudy.bridge.compiler.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import understudy.xdm.QName;

/** Maps and sets under a seeded series of changes, with keys that share their buckets. */
final class Maps {
  private Maps() {}

  private record Colliding(int number) {
    @Override
    public int hashCode() {
      return number % 2;
    }
  }

  private static Object key(int number) {
    return switch (number % 6) {
      case 0 -> "k" + number / 12;
      case 1 -> new QName("p" + number, number % 12 < 6 ? "" : "urn:a", "k" + number / 12);
      case 2 -> new Colliding(number);
      case 3 -> number / 12;
      case 4 -> "" + number / 12;
      default -> null;
    };
  }

  static void observe(Notes notes) {
    Supplier<Map<Object, Integer>> maker = HashMap::new;
    Map<Object, Integer> map = maker.get();
    Set<Object> set = new HashSet<>();
    int seed = 1;
    for (int step = 0; step < 600; step++) {
      seed = seed * 75 % 65537;
      Object key = key(seed % 48);
      switch (seed / 48 % 5) {
        case 0, 1 -> notes.add("put", map.put(key, step), set.add(key));
        case 2 -> notes.add("remove", map.remove(key), set.remove(key));
        case 3 -> notes.add("merge", map.merge(key, 1, Integer::sum), set.add(key));
        default -> notes.add("get", map.get(key), map.containsKey(key), set.contains(key));
      }
    }
    Map<Object, Integer> copy = new HashMap<>(map);
    notes.add("a copy", copy.equals(map), copy.keySet().equals(new HashSet<>(set)), sorted(copy));
    copy.entrySet().forEach(entry -> entry.setValue(entry.getValue() + 1));
    notes.add("changed entries", copy.equals(map), sorted(copy));
    copy.values().removeIf(value -> value % 2 == 0);
    set.removeIf(member -> !copy.containsKey(member));
    notes.add("removal on the way", sorted(copy), set.size());
    map.clear();
    map.put("none", null);
    notes.add("a null value", map.size(), map.containsKey("none"), map.getOrDefault("none", 1));
  }

  private static List<Integer> sorted(Map<Object, Integer> map) {
    List<Integer> values = new ArrayList<>();
    map.forEach((key, value) -> values.add(value));
    values.sort(Integer::compare);
    return values;
  }
}
