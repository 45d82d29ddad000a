package understudy.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;

class QueryTest extends FolderCase {
  @BeforeEach
  void writeSource() throws IOException {
    write("a.xml", "<a><b>1</b><b>2</b></a>");
  }

  @Test
  void queriesAFileWithModulesAndParameters() throws IOException {
    write("q/lib/m.xqm", "module namespace m = 'urn:m'; declare function m:f($b, $n) { $b * $n };");
    write(
        "q/main.xq",
        "import module namespace m = 'urn:m' at 'lib/m.xqm'; declare variable $n as xs:integer external; <r>{//b ! m:f(., $n)}</r>");
    assertEquals("<r>3 6</r>", xslt("query", "q/main.xq", "a.xml", "-p", "n=3").output());
  }

  @Test
  void followsTheQuerysOutputOptions() throws IOException {
    String json =
        "declare option Q{http://www.w3.org/2010/xslt-xquery-serialization}method 'json';";
    assertEquals("{\"a\":[1]}", pipeToXslt(json + "map { 'a': [1] }", "query", "-").output());
    assertEquals("map{\"a\":1}", pipeToXslt("map { 'a': 1 }", "query", "-").output());
  }

  @Test
  void printsTheUpdatedDocumentAndLeavesTheFile() throws IOException {
    assertEquals(
        "<a><b>2</b></a>", pipeToXslt("delete node //b[1]", "query", "-", "a.xml").output());
    assertEquals("<a><b>1</b><b>2</b></a>", read("a.xml"));
  }

  @Test
  void storesNodesOnlyInTheOutputFolder() throws IOException {
    write("put.xq", "put(<kept/>, 'out/k.xml')");
    xslt("query", "put.xq").output();
    assertEquals("<kept/>", read("out/k.xml").strip());
    write("escape.xq", "put(<kept/>, '../k.xml')");
    assertContains("outside the output folder", xslt("query", "escape.xq").errors());
  }

  @Test
  void recursesDeeplyInTailPosition() throws IOException {
    String query =
        "declare function local:f($n, $sum) { if ($n = 0) then $sum else local:f($n - 1, $sum + $n) }; local:f(100000, 0)";
    assertEquals("5000050000", pipeToXslt(query, "query", "-").output());
  }

  @Test
  void anErrorNamesTheFileAndThePlace() throws IOException {
    write("bad.xq", "1,\n  1 div 0");
    assertContains("bad.xq:2:5: FOAR0001 division by zero", xslt("query", "bad.xq").errors());
    write("lost.xq", "import module 'urn:m' at 'none.xqm'; 1");
    assertContains(
        "XQST0059 cannot find the module urn:m that lost.xq imports",
        xslt("query", "lost.xq").errors());
  }
}
