package understudy.xdm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RopeTest {
  private int checks;

  private final ItemTest isInteger =
      new ItemTest() {
        @Override
        public boolean matches(Item item) {
          checks++;
          return item instanceof IntegerValue;
        }

        @Override
        public boolean implies(ItemTest other) {
          return other == this;
        }
      };

  @Test
  void editsGiveWhatAListGivesAndKeepItBalancedAndChecked() {
    Random random = new Random(1);
    Sequence rope = Sequence.empty();
    List<Item> list = new ArrayList<>();
    int edits = 4000;
    for (int i = 0; i < edits; i++) {
      int from = List.of(0, list.size(), random.nextInt(list.size() + 1)).get(random.nextInt(3));
      int to = Math.min(from + random.nextInt(3), list.size());
      ItemBuffer added = new ItemBuffer();
      list.subList(from, to).clear();
      for (int count = random.nextInt(10) == 0 ? 50 : 1; count > 0; count--) {
        added.add(IntegerValue.of(i));
        list.add(from + added.size() - 1, added.get(added.size() - 1));
      }
      rope = Rope.concat(Rope.concat(rope.slice(0, from), added), rope.slice(to, rope.size()));
      assertNull(rope.firstMisfit(isInteger, 0, rope.size()));
    }
    List<Item> items = new ArrayList<>();
    rope.forEach(items::add);
    assertEquals(list, items);
    assertTrue(Rope.height(rope) < 20, "height " + Rope.height(rope));
    assertTrue(checks < edits * 100, checks + " checks");

    Sequence spoilt = Rope.concat(Rope.concat(rope.slice(0, 777), StringValue.EMPTY), rope);
    assertNull(spoilt.firstMisfit(isInteger, 778, spoilt.size()));
    assertSame(StringValue.EMPTY, spoilt.firstMisfit(isInteger, 0, spoilt.size()));
  }
}
