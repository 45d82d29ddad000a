package understudy.bench;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code npm run bench}. Arguments name the parts to run; without any, all run. */
public final class Benchmark {
  private interface Part {
    void run() throws IOException;
  }

  private Benchmark() {}

  private static Map<String, Part> parts() {
    var parts = new LinkedHashMap<String, Part>();
    parts.put("arrival", ArrivalBenchmark::besideNative);
    parts.put("calls", CallBenchmark::realStylesheets);
    parts.put("small", CallBenchmark::smallTransforms);
    parts.put("native", ProcessorBenchmark::besideNative);
    parts.put("serve", ServeBenchmark::besideNative);
    parts.put("serve-load", ServeBenchmark::underLoad);
    parts.put("extension", ExtensionBenchmark::onOtherPages);
    parts.put("files", FileBenchmark::sizesAndStartUp);
    parts.put("command", CommandBenchmark::besideOthers);
    parts.put("saxon", SaxonBenchmark::realWorkloads);
    parts.put("wasm", CommandBenchmark::onBothBuilds);
    parts.put("scaling", ProcessorBenchmark::scaling);
    parts.put("command-scaling", CommandBenchmark::scaling);
    parts.put("growth", GrowthBenchmark::idioms);
    parts.put("memory", CommandBenchmark::memory);
    parts.put("heap", ProcessorBenchmark::heap);
    parts.put("select", SelectBenchmark::besideOthers);
    return parts;
  }

  public static void main(String[] arguments) {
    Map<String, Part> parts = parts();
    List<String> chosen =
        Stream.of(arguments).flatMap(Pattern.compile(",")::splitAsStream).toList();
    if (!parts.keySet().containsAll(chosen)) {
      System.err.println("The parts are " + String.join(", ", parts.keySet()));
      System.exit(2);
    }
    int status = 0;
    for (String name : chosen.isEmpty() ? parts.keySet() : chosen) {
      try {
        parts.get(name).run();
      } catch (IOException | RuntimeException | AssertionError failure) {
        System.err.println("The part " + name + " failed: " + failure);
        status = 1;
      }
    }
    // Playwright's threads would keep the process alive.
    System.exit(status);
  }
}
