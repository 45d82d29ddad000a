package understudy.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** Functions by name and arity. An entry point assembles the chapters that it needs. */
public final class Library {
  private record Entry(Definition definition, @Nullable Entry earlier) {}

  private final StringMap<String> prefixesByUri = StringMap.create();
  private final StringMap<Entry> entries = StringMap.create();
  private final List<Definition> all = new ArrayList<>();

  public Library() {
    prefix("fn", Uris.FN);
  }

  /** Declares a prefix for use in signatures. Several URIs may share one. */
  public void prefix(String prefix, String uri) {
    prefixesByUri.put(uri, prefix);
  }

  public Library with(Consumer<Library> chapter) {
    chapter.accept(this);
    return this;
  }

  /** Adds a function of its arguments alone. It hides an earlier one of that name and arity. */
  public void add(String signature, Definition.Body body) {
    add(signature, Depends.NOTHING, body);
  }

  public void add(String signature, int dependencies, Definition.Body body) {
    register(signature, Definition.of(signature, dependencies, body));
  }

  public void inline(String signature, Definition.Inliner inliner) {
    register(signature, Definition.inlined(signature, inliner));
  }

  private void register(String signature, Definition definition) {
    String name = signature.substring(0, signature.indexOf('('));
    entries.put(name, new Entry(definition, entries.get(name)));
    all.add(definition);
  }

  /** A negative arity finds a function of any. */
  public @Nullable Definition find(QName name, int arity) {
    String prefix = prefixesByUri.get(name.uri());
    Entry entry = prefix == null ? null : entries.get(prefix + ":" + name.local());
    while (entry != null && arity >= 0 && !entry.definition.signature().accepts(arity)) {
      entry = entry.earlier;
    }
    return entry == null ? null : entry.definition;
  }

  public List<Definition> definitions() {
    return all;
  }
}
