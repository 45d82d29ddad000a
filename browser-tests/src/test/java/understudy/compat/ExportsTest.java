package understudy.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.NodeJs;
import understudy.harness.Project;

/** An adapter has each export and type of its package, or else the manual says that it does not. */
class ExportsTest {
  private static final String MISSING =
      """
      import { createRequire } from 'node:module';
      import ts from 'typescript';
      const require = createRequire(`${process.cwd()}/`);
      const TYPES = { fontoxpath: 'dist/fontoxpath.d.ts', xpath: 'xpath.d.ts' };
      const pairs = Object.entries(TYPES).map(([name, file]) =>
        [`node_modules/${name}/${file}`, `dist/lib/esm/subpaths/${name}.d.ts`]);
      const program = ts.createProgram(pairs.flat(), { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
      const checker = program.getTypeChecker();
      const typesIn = (file) =>
        checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(({ name }) => name);
      const report = (theirs, ours) => theirs.filter((name) => !ours.includes(name)).forEach((name) => console.log(name));
      for (const [theirs, ours] of pairs) report(typesIn(theirs), typesIn(ours));
      const parts = ['', '/lookup-matcher', '/matcher', '/nodal', '/qname'].map((part) => `marcheur${part}`);
      for (const name of ['fontoxpath', 'fontoxpath-module-loader', 'xpath', ...parts])
        report(Object.keys(require(name)), Object.keys(require(`xslt-understudy/${name}`)));
      """;

  @Test
  void theManualListsWhatIsMissing() throws IOException {
    String manual = Files.readString(Project.ROOT.resolve("docs/stand-ins.md"));
    List<String> missing = NodeJs.module(MISSING).lines().toList();
    assertTrue(missing.contains("XPathParser"), "the comparison finds what is known to be missing");
    assertEquals(
        List.of(), missing.stream().filter(name -> !manual.contains('`' + name + '`')).toList());
  }
}
