package understudy.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The loops are long enough for every cache and index to be in use. */
class IdiomsTest {
  @TestFactory
  Stream<DynamicTest> eachGivesTheResultOfSaxon() throws IOException {
    List<Idiom> idioms = Idiom.all();
    String source = Idiom.source(120);
    List<Idiom.Run> runs = Idiom.run(idioms, List.of(source));
    return IntStream.range(0, idioms.size())
        .mapToObj(
            i ->
                dynamicTest(
                    idioms.get(i).title(),
                    () -> assertEquals(idioms.get(i).resultOfSaxon(source), runs.get(i).result())));
  }
}
