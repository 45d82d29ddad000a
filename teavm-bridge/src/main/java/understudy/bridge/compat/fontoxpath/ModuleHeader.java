package understudy.bridge.compat.fontoxpath;

import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xpath.v3.Lexer;

/**
 * Reads a module's own namespace and its imports. To compile it would take the modules and the
 * functions that it uses, which its caller has yet to register.
 */
final class ModuleHeader {
  private ModuleHeader() {}

  /** {@code Header} in fonto/modules.ts. */
  static JSObject read(String text) {
    Lexer in = new Lexer(text, 0, FontoPlan.STANDARD);
    JSObject header = Js.newObject();
    JsArray imports = JsArray.create();
    Js.set(header, "imports", imports);
    while (true) {
      if (in.acceptWords("module", "namespace")) {
        readNamespace(in, header, true);
      } else if (in.acceptWords("import", "module")) {
        imports.push(readImport(in));
      } else if (!startsSetting(in)) {
        return header;
      }
      while (!in.atEnd() && !in.accept(";")) {
        if (in.seesString()) {
          in.quoted();
        } else {
          in.advance();
        }
      }
    }
  }

  /** Imports cannot follow a function, a variable or an option. */
  private static boolean startsSetting(Lexer in) {
    if (!in.acceptWord("declare")) {
      return in.acceptWord("xquery") || in.acceptWords("import", "schema");
    }
    return !in.sees("%")
        && !in.sees("function")
        && !in.sees("updating")
        && !in.sees("variable")
        && !in.sees("context")
        && !in.sees("option");
  }

  private static JSObject readImport(Lexer in) {
    JSObject imported = Js.newObject();
    readNamespace(in, imported, in.acceptWord("namespace"));
    JsArray references = JsArray.create();
    for (boolean more = in.acceptWord("at"); more; more = in.accept(",")) {
      references.push(Js.of(in.string()));
    }
    Js.set(imported, "references", references);
    return imported;
  }

  private static void readNamespace(Lexer in, JSObject holder, boolean hasPrefix) {
    if (hasPrefix) {
      Js.set(holder, "prefix", in.requireNcName());
      in.expect("=");
    }
    Js.set(holder, "url", in.string());
  }
}
