package understudy.bridge.compiler.library;

import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A {@code HashSet} on a {@link LeanMap}. */
public final class LeanSet<E> extends AbstractSet<E> {
  private final LeanMap<E, Object> members = new LeanMap<>();

  public LeanSet() {}

  public LeanSet(Collection<? extends E> others) {
    addAll(others);
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public boolean contains(@Nullable Object member) {
    return members.containsKey(member);
  }

  @Override
  public boolean add(E member) {
    return members.put(member, "") == null;
  }

  @Override
  public boolean remove(@Nullable Object member) {
    return members.remove(member) != null;
  }

  @Override
  public void clear() {
    members.clear();
  }

  @Override
  public Iterator<E> iterator() {
    return members.keys();
  }
}
