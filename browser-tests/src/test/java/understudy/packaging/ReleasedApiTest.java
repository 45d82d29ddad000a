package understudy.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;
import understudy.harness.NodeJs;

/** Every entry point, export, file and flag of version 0.1.0 is still there. */
class ReleasedApiTest extends FolderCase {
  private static final Path RELEASED =
      Path.of("src/test/resources/released-0.1.0.json").toAbsolutePath();

  private record Released(List<String> flags) {}

  @Test
  void entryPointsExportsAndFiles() {
    String missing =
        NodeJs.module(
            """
            import { existsSync } from 'node:fs';
            import { createRequire } from 'node:module';
            const require = createRequire(`${process.cwd()}/`);
            const { entries, files } = require(process.argv[2]);
            for (const [entry, names] of Object.entries(entries)) {
              for (const api of [await import(entry), require(entry)])
                for (const name of names.split(' ')) if (api[name] === undefined) console.log(entry, name);
            }
            // The Wasm build needs a later Node to load.
            for (const file of [...files, 'wasm'])
              if (!existsSync(new URL(import.meta.resolve(`xslt-understudy/${file}`)))) console.log(file);
            if (typeof require(`xslt-understudy`) !== 'object') console.log('require gives no object');
            """,
            RELEASED.toString());
    assertEquals("", missing);
  }

  @Test
  void flags() throws IOException {
    List<String> arguments = new ArrayList<>();
    for (String flag : new Gson().fromJson(Files.readString(RELEASED), Released.class).flags()) {
      arguments.addAll(List.of(flag.split(" ")));
    }
    assertFalse(arguments.isEmpty());
    // An unknown flag is refused before --help is looked at.
    assertContains("Usage: xslt", xslt(arguments.toArray(String[]::new)).output());
  }
}
