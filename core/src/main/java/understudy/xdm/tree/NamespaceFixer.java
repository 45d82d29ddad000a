package understudy.xdm.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;

/** Tracks the bindings of the open elements of a tree, and adds those that their names need. */
final class NamespaceFixer {
  /** One open element. */
  private static final class Level {
    final @Nullable Level outer;

    /** What the element was asked to have, as long as all of that is in force. */
    Namespaces granted = Namespaces.NONE;

    Namespaces scope = Namespaces.NONE;

    /** Prefixes that the element's attributes and explicit declarations rely on. */
    Namespaces fixed = Namespaces.NONE;

    String elementPrefix = "";
    boolean withheld;

    Level(@Nullable Level outer) {
      this.outer = outer;
    }
  }

  /** A fixer can come late: these two stand for any open elements that have no bindings. */
  private Level level = new Level(new Level(null));

  Namespaces scope() {
    return level.scope;
  }

  Namespaces enter(QName name, Namespaces wanted) {
    Level parent = level;
    level = new Level(parent);
    // The undeclaration keeps a copy of the tree from inheriting the default after all.
    level.scope = parent.withheld ? Namespaces.NONE.with("", "") : parent.scope;
    Namespaces granted = parent.withheld ? Namespaces.NONE : parent.granted;
    if (wanted != granted && wanted != Namespaces.NONE && !wanted.holdIn(level.scope)) {
      for (Namespaces link : wanted.declaredSince(granted)) {
        if (!level.scope.repeats(link)) {
          level.scope = level.scope.with(link.prefix(), link.uri());
        }
      }
    }
    level.granted = wanted;
    level.elementPrefix = name.prefix();
    if (bind(name.prefix(), name.uri())) {
      level.granted = Namespaces.NONE;
    }
    return level.scope;
  }

  void leave() {
    level = level.outer == null ? level : level.outer;
  }

  void withhold() {
    level.withheld = true;
  }

  /**
   * Adds a namespace node. Returns the element's name, which may have had to give up its prefix.
   */
  QName declare(String prefix, String uri, QName element, ContentRules rules) {
    boolean takesElementPrefix = prefix.equals(element.prefix()) && !uri.equals(element.uri());
    boolean inNoNamespace = takesElementPrefix && element.uri().isEmpty();
    if (inNoNamespace
        || (takesElementPrefix && rules.keepsElementPrefix())
        || differs(level.fixed, prefix, uri)
        || differs(level.granted, prefix, uri)) {
      rules.namespaceConflict(prefix, inNoNamespace);
      return element;
    }
    fix(prefix, uri);
    return takesElementPrefix ? bindAttribute(element.withPrefix(prefix + "_0")) : element;
  }

  /** The name with a prefix that stands for its URI. */
  QName bindAttribute(QName name) {
    String prefix = name.prefix();
    if (prefix.isEmpty() || (differs(level.scope, prefix, name.uri()) && isTaken(prefix))) {
      String existing = level.scope.prefixOf(name.uri());
      prefix = existing != null ? existing : unusedPrefix(prefix);
    }
    fix(prefix, name.uri());
    return prefix.equals(name.prefix()) ? name : name.withPrefix(prefix);
  }

  /** Whether the open element needs the prefix as it is, rather than merely inheriting it. */
  private boolean isTaken(String prefix) {
    return prefix.equals(level.elementPrefix)
        || !level.fixed.uriOf(prefix).isEmpty()
        || !level.granted.uriOf(prefix).isEmpty()
        || differs(level.scope, prefix, Objects.requireNonNull(level.outer).scope.uriOf(prefix));
  }

  /** Any unused prefix would do; these are the ones that Chrome invents. */
  private String unusedPrefix(String wanted) {
    String stem = wanted.isEmpty() ? "ns_1" : wanted;
    String prefix = stem;
    for (int i = 1; !level.scope.uriOf(prefix).isEmpty(); i++) {
      prefix = stem + "_" + i;
    }
    return prefix;
  }

  private void fix(String prefix, String uri) {
    level.fixed = level.fixed.with(prefix, uri);
    bind(prefix, uri);
  }

  private boolean bind(String prefix, String uri) {
    if (level.scope.uriOf(prefix).equals(uri)) {
      return false;
    }
    level.scope = level.scope.with(prefix, uri);
    return true;
  }

  private static boolean differs(Namespaces bindings, String prefix, String uri) {
    String bound = bindings.uriOf(prefix);
    return !bound.isEmpty() && !bound.equals(uri);
  }
}
