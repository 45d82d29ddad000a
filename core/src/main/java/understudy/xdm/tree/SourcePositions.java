package understudy.xdm.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the elements of a parsed tree came from. */
final class SourcePositions {
  private int[] linesAndColumns = new int[0];
  private final Map<Integer, String> entityUris = new HashMap<>();

  void set(int row, int line, int column) {
    if (row * 2 + 1 >= linesAndColumns.length) {
      linesAndColumns = Arrays.copyOf(linesAndColumns, row * 3 + 64);
    }
    linesAndColumns[row * 2] = line;
    linesAndColumns[row * 2 + 1] = column;
  }

  void setEntityUri(int row, String uri) {
    entityUris.put(row, uri);
  }

  int line(int row) {
    return at(row * 2);
  }

  int column(int row) {
    return at(row * 2 + 1);
  }

  @Nullable String entityUri(int row) {
    return entityUris.get(row);
  }

  private int at(int index) {
    return index < linesAndColumns.length ? linesAndColumns[index] : 0;
  }
}
