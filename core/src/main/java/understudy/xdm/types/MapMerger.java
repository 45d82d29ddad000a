package understudy.xdm.types;

import java.util.List;
import understudy.xdm.Atomic;
import understudy.xdm.Sequence;

/** Merges maps. Only the entries of the smaller of two are visited, so a fold over it is linear. */
public final class MapMerger {
  /** Decides between two entries with one key. */
  public interface Duplicates {
    Sequence resolve(Atomic key, Sequence earlier, Sequence later);
  }

  private MapMerger() {}

  public static MapItem merge(Sequence maps, Duplicates duplicates) {
    MapItem merged = MapItem.EMPTY;
    for (int i = 0, size = maps.size(); i < size; i++) {
      merged = merge(merged, (MapItem) maps.get(i), duplicates);
    }
    return merged;
  }

  private static MapItem merge(MapItem first, MapItem second, Duplicates duplicates) {
    if (first.count() >= second.count()) {
      MapItem merged = first;
      for (MapItem.Entry entry : second.entries()) {
        Sequence earlier = merged.get(entry.key());
        Sequence value =
            earlier == null
                ? entry.value()
                : duplicates.resolve(entry.key(), earlier, entry.value());
        merged = value == earlier ? merged : merged.put(entry.key(), value);
      }
      return merged;
    }
    MapItem merged = second;
    List<MapItem.Entry> entries = first.entries();
    for (int i = entries.size() - 1; i >= 0; i--) {
      MapItem.Entry entry = entries.get(i);
      Sequence later = merged.get(entry.key());
      merged =
          merged.putFirst(
              entry.key(),
              later == null
                  ? entry.value()
                  : duplicates.resolve(entry.key(), entry.value(), later));
    }
    return merged;
  }
}
