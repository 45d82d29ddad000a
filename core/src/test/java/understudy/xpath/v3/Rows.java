package understudy.xpath.v3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import understudy.xdm.Sequence;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;

/**
 * Makes a test of each line of the form {@code query ==> value}, as {@link Evaluation#shown} writes
 * it.
 */
public final class Rows {
  private Rows() {}

  public static Stream<DynamicTest> of(String table) {
    return table
        .lines()
        .map(line -> line.split(" ==> ", 2))
        .map(
            row ->
                dynamicTest(
                    row[0],
                    () -> assertEquals(row[1], Evaluation.shown(() -> run(row[0])), row[0])));
  }

  private static Sequence run(String query) {
    return XQuery.compile(query, new StandardContext(), ModuleResolver.NONE)
        .run(Evaluation.environment(), Evaluation.document(), Map.of())
        .value();
  }
}
