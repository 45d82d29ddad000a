package understudy.xdm.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import understudy.xdm.IntegerValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

class MapItemTest {
  @Test
  void behavesAsAnOrderedMapAndLeavesEarlierVersionsAlone() {
    Random random = new Random(1);
    Map<String, Sequence> model = new LinkedHashMap<>();
    MapItem map = MapItem.EMPTY;
    for (int step = 0; step < 5000; step++) {
      // "Aa" and "BB" have one hash code, so these keys collide in groups of four.
      String key =
          random.nextInt(100)
              + (random.nextBoolean() ? "Aa" : "BB")
              + (random.nextBoolean() ? "Aa" : "BB");
      MapItem before = map;
      Sequence old = model.get(key);
      if (random.nextInt(3) == 0) {
        model.remove(key);
        map = map.remove(StringValue.of(key));
      } else {
        model.put(key, IntegerValue.of(step));
        map = map.put(key, model.get(key));
      }
      assertEquals(old, before.get(key));
      assertEquals(model.get(key), map.get(key));
      assertEquals(model.size(), map.count());
    }
    assertEquals(
        List.copyOf(model.keySet()),
        map.entries().stream().map(entry -> entry.key().stringValue()).toList());
  }
}
