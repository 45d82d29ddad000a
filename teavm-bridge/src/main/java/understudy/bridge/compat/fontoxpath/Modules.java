package understudy.bridge.compat.fontoxpath;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;

/** The library modules of {@code registerXQueryModule}. Several may share a namespace. */
final class Modules {
  private final Map<String, List<ModuleResolver.Source>> sources = new LinkedHashMap<>();

  /** Returns the module's namespace. Its names are checked later, once its imports may be there. */
  String register(String text) {
    String namespace = namespaceOf(text);
    ModuleResolver.Source source = new ModuleResolver.Source("", text);
    try {
      XQuery.compile(
          importing(namespace),
          new StandardContext(),
          (wanted, locations, importer) ->
              List.of(wanted.equals(namespace) ? source : empty(wanted)));
    } catch (XdmError error) {
      if (error.hasCode("XPST0003")) {
        throw error;
      }
    }
    sources.computeIfAbsent(namespace, key -> new ArrayList<>()).add(source);
    return namespace;
  }

  List<ModuleResolver.Source> of(String namespace) {
    return sources.getOrDefault(namespace, List.of());
  }

  /** A query that imports every module. */
  String importingAll() {
    return importing(sources.keySet().toArray(new String[0]));
  }

  private static String importing(String... namespaces) {
    StringBuilder query = new StringBuilder();
    for (String namespace : namespaces) {
      query.append("import module ").append(literal(namespace)).append(";\n");
    }
    return query.append("()").toString();
  }

  private static ModuleResolver.Source empty(String namespace) {
    return new ModuleResolver.Source("", "module namespace m = " + literal(namespace) + ";");
  }

  private static String literal(String text) {
    return "'" + text.replace("&", "&amp;").replace("'", "''") + "'";
  }

  private static String namespaceOf(String text) {
    Lexer in = new Lexer(text, 0, new StandardContext());
    if (in.acceptWord("xquery")) {
      while (in.acceptWord("version") || in.acceptWord("encoding")) {
        in.string();
      }
      in.expect(";");
    }
    if (!in.acceptWords("module", "namespace")) {
      throw in.unexpected("'module namespace', which starts a library module");
    }
    in.requireNcName();
    in.expect("=");
    return Whitespace.collapse(in.string().replace("&amp;", "&"));
  }
}
