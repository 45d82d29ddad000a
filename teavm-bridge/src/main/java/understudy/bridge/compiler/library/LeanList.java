package understudy.bridge.compiler.library;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An {@code ArrayList} without checks. A JavaScript array grows when its end is written to. */
@SuppressWarnings("unchecked") // The array holds only what was added.
public final class LeanList<E> extends AbstractList<E> implements RandomAccess {
  private @Nullable Object[] items = {};
  private int size;

  public LeanList() {}

  public LeanList(int unusedCapacity) {}

  public LeanList(Collection<? extends E> members) {
    addAll(members);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public E get(int index) {
    return (E) Objects.requireNonNull(items[index]);
  }

  @Override
  public E set(int index, E member) {
    E old = get(index);
    items[index] = member;
    return old;
  }

  @Override
  public boolean add(E member) {
    items[size++] = member;
    return true;
  }

  @Override
  public void add(int index, E member) {
    for (int i = size++; i > index; i--) {
      items[i] = items[i - 1];
    }
    items[index] = member;
  }

  @Override
  public boolean addAll(Collection<? extends E> members) {
    int before = size;
    members.forEach(this::add);
    return size > before;
  }

  @Override
  public E remove(int index) {
    E old = get(index);
    size--;
    for (int i = index; i < size; i++) {
      items[i] = items[i + 1];
    }
    items[size] = null;
    return old;
  }

  @Override
  public boolean removeIf(Predicate<? super E> goes) {
    int before = size;
    int kept = 0;
    for (int i = 0; i < before; i++) {
      if (!goes.test(get(i))) {
        items[kept++] = items[i];
      }
    }
    while (size > kept) {
      items[--size] = null;
    }
    return kept < before;
  }

  @Override
  public void clear() {
    items = new Object[0];
    size = 0;
  }

  @Override
  public boolean contains(@Nullable Object wanted) {
    for (int i = 0; i < size; i++) {
      if (Objects.equals(wanted, items[i])) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    for (int i = 0, count = size; i < count; i++) {
      action.accept(get(i));
    }
  }

  @Override
  public <T> T[] toArray(T[] like) {
    T[] array = like.length < size ? Arrays.copyOf(like, size) : like;
    // A longer array gets a null after the members.
    for (int i = 0; i <= size && i < array.length; i++) {
      array[i] = i < size ? (T) get(i) : null;
    }
    return array;
  }

  @Override
  public void sort(Comparator<? super E> order) {
    MergeSort.sort((E[]) items, 0, size, order);
  }

  @Override
  public Iterator<E> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size;
      }

      @Override
      public E next() {
        return get(next++);
      }

      @Override
      public void remove() {
        LeanList.this.remove(--next);
      }
    };
  }
}
