package understudy.bench;

import static understudy.bench.Table.fixed;
import static understudy.bench.Table.ratio;

import java.io.IOException;
import java.util.List;

/** How the time of each {@link Idiom} grows. {@link IdiomsTest} checks their results. */
final class GrowthBenchmark {
  private GrowthBenchmark() {}

  static void idioms() throws IOException {
    List<Idiom> idioms = Idiom.all();
    List<Idiom.Run> runs = Idiom.run(idioms, List.of(Idiom.source(2_000), Idiom.source(20_000)));
    Table.start("Processor time, ms", "2,000 items", "20,000 items", "Ratio");
    for (int i = 0; i < idioms.size(); i++) {
      double small = runs.get(2 * i).millis();
      double large = runs.get(2 * i + 1).millis();
      Table.row(idioms.get(i).title(), fixed(small, 0), fixed(large, 0), ratio(large / small));
    }
  }
}
