package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;

/** JavaScript's stack is far smaller than the limits. */
class RecursionTest extends FolderCase {
  @Test
  void eachKindOfRecursionHasItsLimit() {
    assertEquals(
        "150000\n300000\n2 maxRecursionDepth is 200000\n2 maxTailCalls is 1000",
        api(
            """
            for (const [step, n, limits] of [
              ['1 + local:f($n - 1, 0)', 150000],
              ['local:f($n - 1, $sum + 1)', 300000],
              ['1 + local:f($n - 1, 0)', -1],
              ['local:f($n - 1, 0)', -1, { maxTailCalls: 1000 }],
            ]) {
              const queryText = `declare function local:f($n, $sum) {
                if ($n = 0) then $sum else ${step} };
                local:f(${n}, 0)`;
              await query({ queryText, limits }).then(
                (result) => console.log(result.principalResult.trim()),
                (error) => console.log(`${error.line}`, error.description.split('the limit ')[1]));
            }
            """));
  }
}
