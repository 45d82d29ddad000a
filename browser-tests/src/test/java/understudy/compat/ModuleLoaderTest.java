package understudy.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import understudy.harness.NodeJs;

class ModuleLoaderTest {
  private static final String SETUP =
      """
      import path from 'node:path';
      import { parseXmlDocument, serializeToWellFormedString as xml } from 'slimdom';
      import { evaluateXPath, evaluateUpdatingExpression, fontoxpath, getModules, loadModule } from 'xslt-understudy/fontoxpath-module-loader';
      const files = {
        '/main.xq': `(: import module "urn:no" at "no.xqm"; :)
          import module namespace a = "urn:a" at "lib/a.xqm";
          import module namespace b = "urn:b" at "./lib/b.xqm";
          a:even($n), b:odd($n)`,
        '/lib/a.xqm': `module namespace a = "urn:a"; import module namespace b = "urn:b" at "b.xqm";
          declare function a:even($n) { $n = 0 or b:odd($n - 1) };`,
        '/lib/b.xqm': `module namespace b = "urn:b"; import module namespace a = "urn:a" at "a.xqm";
          declare function b:odd($n) { $n != 0 and a:even($n - 1) };`,
      };
      const reads = [];
      const locate = async (referrer, target) => path.posix.resolve(path.posix.dirname(referrer), target);
      const read = (location) => { reads.push(location); return files[location]; };
      const run = (reader = read) => evaluateXPath(locate, reader, '/main.xq', null, null, { n: 4 });
      """;

  private static String run(String script) {
    return NodeJs.module(SETUP + script);
  }

  @Test
  void readsEachModuleOfACycleOnce() {
    assertEquals(
        "true,false /main.xq,/lib/a.xqm,/lib/b.xqm", run("console.log(`${await run()} ${reads}`)"));
  }

  @Test
  void listsModulesToRegisterAhead() {
    assertEquals(
        "urn:a,urn:b /lib/b.xqm:b,/lib/a.xqm:a true,false",
        run(
            """
            const { main, libraries } = await getModules(locate, read, '/main.xq');
            [...libraries, ...libraries].forEach(loadModule);
            const value = fontoxpath.evaluateXPath(main.contents, null, null, { n: 4 }, null, { language: 'XQuery3.1' });
            console.log(`${main.dependencies} ${libraries.map((each) => `${each.location}:${each.prefix}`)} ${value}`);
            """));
  }

  @Test
  void seesAnEditedModule() {
    assertEquals(
        "true,false edited,false",
        run(
            """
            const before = await run();
            files['/lib/a.xqm'] = 'module namespace a = "urn:a"; declare function a:even($n) { "edited"[$n = 4] };';
            console.log(`${before} ${await run()}`);
            """));
  }

  @Test
  void namesAMissingModuleAndItsImporter() {
    assertEquals(
        """
        XQST0059 cannot load the module b.xqm, which /lib/a.xqm imports: there is nothing at /lib/b.xqm
        XQST0059 offline""",
        run(
            """
            delete files['/lib/b.xqm'];
            await run().catch((error) => console.log(error.message));
            await run(async (location) => files[location] ?? Promise.reject(new Error('offline')))
              .catch((error) => console.log(error.code, error.cause.message));
            """));
  }

  @Test
  void placesAnErrorInItsModule() {
    assertEquals(
        "XPST0003 /lib/b.xqm",
        run(
            """
            files['/lib/b.xqm'] += ' nonsense';
            await run().catch((error) => console.log(error.code, error.uri));
            """));
  }

  @Test
  void appliesUpdates() {
    assertEquals(
        "done <r><b/></r>",
        run(
            """
            files['/edit.xq'] = 'replace node //a with <b/>, "done"';
            const doc = parseXmlDocument('<r><a/></r>');
            console.log(await evaluateUpdatingExpression(locate, read, '/edit.xq', doc), xml(doc));
            """));
  }
}
