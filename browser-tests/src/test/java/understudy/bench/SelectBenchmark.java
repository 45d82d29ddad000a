package understudy.bench;

import static understudy.bench.Table.ratio;

import java.util.ArrayList;
import java.util.List;
import understudy.harness.Chromium;

/** {@code select} beside fontoxpath and {@code document.evaluate}. */
final class SelectBenchmark {
  private static final String SCRIPTS =
      """
      <script src="/lib/understudy.min.js"></script>
      <script src="/modules/whynot/dist/whynot.umd.cjs"></script>
      <script src="/modules/xspattern/dist/xspattern.umd.cjs"></script>
      <script src="/modules/prsc/dist/prsc.umd.cjs"></script>
      <script src="/modules/fontoxpath/dist/fontoxpath.js"></script>""";
  private static final List<String> GLOBAL =
      List.of(
          "//a",
          "//a[starts-with(@href, 'http')]",
          "//li[@id = 'r50-7']",
          "//li[contains(@class, 'new')]/span",
          "/html/body/section[50]/ul/li[last()]",
          "//section[h2 = 'Part 99']//a/@href",
          "//h2 | //hr",
          "count(//*)",
          "sum(//span)",
          "//*[@data-n = 198]/preceding-sibling::li[1]");
  private static final List<String> LOCAL = List.of("../@id", "string(ancestor::section/h2)");
  private static final String LINK = "#r0-5 > a";

  private SelectBenchmark() {}

  static void besideOthers() {
    try (var tab = new Tab(Chromium.WITHOUT_XSLT, SCRIPTS)) {
      Table.start(
          Tab.browser() + ", 100,000 nodes: ms",
          "`select`",
          "fontoxpath",
          "`document.evaluate`",
          "Speed over fontoxpath");
      tab.call("select", "fill", 100);
      var speedUps = new ArrayList<Double>();
      GLOBAL.forEach(xpath -> speedUps.add(row(tab, xpath, "", "")));
      LOCAL.forEach(xpath -> speedUps.add(row(tab, xpath, LINK, "")));
      Table.row("Geometric mean", "", "", "", ratio(Table.geometricMean(speedUps, each -> each)));
      tab.call("select", "fill", 1);
      LOCAL.forEach(xpath -> row(tab, xpath, LINK, " on 1,000 nodes"));
    }
  }

  /** Returns the speed over fontoxpath. */
  private static double row(Tab tab, String xpath, String context, String note) {
    List<Double> times =
        ((List<?>) tab.call("select", "compare", xpath, context))
            .stream().map(Tab::number).toList();
    List<String> cells = times.stream().map(time -> Table.fixed(time, time < 1 ? 4 : 1)).toList();
    double speedUp = times.get(1) / times.get(0);
    Table.row(
        "`" + xpath.replace("|", "\\|") + "`" + note,
        cells.get(0),
        cells.get(1),
        cells.get(2),
        ratio(speedUp));
    return speedUp;
  }
}
