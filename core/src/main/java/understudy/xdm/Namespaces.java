package understudy.xdm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;

/**
 * The namespace bindings in scope: an immutable chain whose newest link wins. An element that
 * declares nothing shares its parent's chain. An empty URI undeclares its prefix.
 */
public final class Namespaces {
  /** The end of every chain: only {@code xml} is bound. */
  public static final Namespaces NONE = new Namespaces("xml", Uris.XML, null);

  private static final int MOST_COMPARED = 40;

  private final String prefix;
  private final String uri;
  private final @Nullable Namespaces outer;

  /** A stylesheet asks {@link #holdIn} the same thing for each element that it makes. */
  private @Nullable Namespaces lastHolder;

  private Namespaces(String prefix, String uri, @Nullable Namespaces outer) {
    this.prefix = prefix;
    this.uri = uri;
    this.outer = outer;
  }

  public Namespaces with(String newPrefix, String newUri) {
    return new Namespaces(newPrefix, newUri, this);
  }

  /** The prefix of this link. */
  public String prefix() {
    return prefix;
  }

  /** The URI of this link. */
  public String uri() {
    return uri;
  }

  /** The URI that a prefix stands for, or the empty string. */
  public String uriOf(String wanted) {
    for (Namespaces link = this; link != null; link = link.outer) {
      if (link.prefix.equals(wanted)) {
        return link.uri;
      }
    }
    return "";
  }

  /** Whether another scope is sure to have all these bindings already. */
  public boolean holdIn(Namespaces scope) {
    if (scope != lastHolder) {
      int compared = 0;
      for (Namespaces link = this; link.outer != null; link = link.outer) {
        if (++compared > MOST_COMPARED || !scope.repeats(link)) {
          return false;
        }
      }
      lastHolder = scope;
    }
    return true;
  }

  /** Whether a link would say nothing new here. The first {@code xmlns=""} does say something. */
  public boolean repeats(Namespaces other) {
    for (Namespaces link = this; link != null; link = link.outer) {
      if (link.prefix.equals(other.prefix)) {
        return link.uri.equals(other.uri);
      }
    }
    return false;
  }

  /** A prefix, never the empty one, that stands for a URI. */
  public @Nullable String prefixOf(String wanted) {
    for (Namespaces link = this; link != null; link = link.outer) {
      if (link.uri.equals(wanted) && !link.prefix.isEmpty() && uriOf(link.prefix).equals(wanted)) {
        return link.prefix;
      }
    }
    return null;
  }

  /**
   * The links added since {@code ancestor}, oldest first, each prefix once. Undeclarations are
   * among them; {@code xml} is not.
   */
  public List<Namespaces> declaredSince(Namespaces ancestor) {
    List<Namespaces> newestFirst = new ArrayList<>();
    StringMap<Namespaces> seen = StringMap.create();
    for (Namespaces link = this; link != ancestor && link.outer != null; link = link.outer) {
      if (seen.get(link.prefix) == null) {
        seen.put(link.prefix, link);
        newestFirst.add(link);
      }
    }
    List<Namespaces> links = new ArrayList<>();
    for (int i = newestFirst.size() - 1; i >= 0; i--) {
      links.add(newestFirst.get(i));
    }
    return links;
  }

  /** These bindings, but leaving the default namespace open where they undeclare it. */
  public Namespaces withoutUndeclaredDefault() {
    Namespaces link = this;
    while (link != null && !link.prefix.isEmpty()) {
      link = link.outer;
    }
    if (link == null || !link.uri.isEmpty()) {
      return this;
    }
    Namespaces result = NONE;
    for (Namespaces binding : inScope()) {
      result = result.with(binding.prefix, binding.uri);
    }
    return result;
  }

  /** The bindings in force, oldest first, apart from {@code xml}. */
  public List<Namespaces> inScope() {
    List<Namespaces> links = declaredSince(NONE);
    links.removeIf(link -> link.uri.isEmpty());
    return links;
  }
}
