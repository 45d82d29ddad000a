package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;

class QueryApiTest extends FolderCase {
  @Test
  void takesAFileOrATextWithASourceAndVariables() throws IOException {
    write("a.xml", "<a>20</a>");
    write("sub/sum.xq", "declare variable $n as xs:integer external; a + $n");
    assertEquals(
        "22\n\n<b>20</b>",
        api(
            """
            for (const options of [
              { queryLocation: 'sub/sum.xq', sourceLocation: 'a.xml', variables: { n: 2 } },
              { queryText: '<b>{ string(doc("a.xml")) }</b>' },
            ]) console.log((await query(options)).principalResult);
            """));
  }

  @Test
  void rejectsWithACodeAndALine() {
    assertEquals(
        "XPST0008 2\nFOXT0002 0",
        api(
            """
            for (const options of [{ queryText: '1,\\n$nothing' }, {}]) {
              await query(options).catch((error) => console.log(error.code, `${error.line}`));
            }
            """));
  }
}
