package understudy.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.NodeJs;

/** The build inlines a call only where its arguments still run once each, and in their order. */
class InliningTest {
  private static final String RUN =
      """
      import { inlineShortFunctions } from './dist/scripts/tune/inlining.mjs';
      import { Program } from './dist/scripts/tune/program.mjs';
      const program = new Program(`let log = [], note = ($x) => { log.push($x); return $x; },
        callee = ($a, $b) => { return ${process.argv[2]}; },
        caller = () => { let $result = callee(note(1), note(2)); return $result; };`);
      inlineShortFunctions(program);
      const isInlined = !program.byName.get('caller').text.includes('callee');
      process.stdout.write(`${isInlined} ${new Function(`${program}; return [caller(), ...log];`)()}`);
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          $a - $b; true -1,1,2
          $b - $a; false 1,1,2
          $a + $a + $b; false 4,1,2
          $a; false 1,1,2
          $a || $b; false 1,1,2
          note(0) + $a + $b; false 3,1,2,0
          """)
  void keepsTheMeaning(String body, String expected) {
    assertEquals(expected, NodeJs.module(RUN, body));
  }
}
