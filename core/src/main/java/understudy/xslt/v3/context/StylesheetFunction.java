package understudy.xslt.v3.context;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.function.UserFunction;
import understudy.xdm.QName;
import understudy.xdm.types.FunctionType;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;

/** An {@code xsl:function}. Calls are compiled against it before it is defined. */
public final class StylesheetFunction {
  private static final StateKey<Map<Key, Components.Declared<StylesheetFunction>>> TABLE =
      new StateKey<>(HashMap::new);

  public record Key(QName name, int arity) {
    @Override
    public String toString() {
      return name + "#" + arity;
    }
  }

  private final UserFunction code;
  private final int arity;
  private final Map<Compiler, @Nullable UserFunction> overridden = new HashMap<>();
  private Consumer<UserFunction> definition = function -> {};

  public StylesheetFunction(Key key) {
    this.code = new UserFunction(key.name).ofStylesheet();
    this.arity = key.arity;
  }

  public static Map<Key, Components.Declared<StylesheetFunction>> table(Compiler compiler) {
    return compiler.state(TABLE);
  }

  public static Key keyOf(StyleElement declaration) {
    return new Key(declaration.qName("name"), declaration.children("param").size());
  }

  /** A negative arity finds a function of any. */
  public static @Nullable StylesheetFunction find(Compiler compiler, QName name, int arity) {
    Map<Key, Components.Declared<StylesheetFunction>> table = table(compiler);
    if (arity < 0) {
      for (Key key : table.keySet()) {
        if (key.name.equals(name)) {
          return find(compiler, name, key.arity);
        }
      }
    }
    Components.Declared<StylesheetFunction> declared = table.get(new Key(name, arity));
    return declared == null ? null : declared.value();
  }

  public UserFunction code() {
    return code;
  }

  /** The code as a package declared it, whoever overrode it later. Null if it was abstract. */
  @Nullable UserFunction codeIn(Compiler compiler) {
    return overridden.getOrDefault(compiler, code);
  }

  /** Keeps the present definition for the package whose declaration is being overridden. */
  public StylesheetFunction keepFor(StyleElement declaration, boolean isAbstract) {
    StylesheetFunction original = copy();
    overridden.put(declaration.compiler(), isAbstract ? null : original.code);
    return original;
  }

  public int arity() {
    return arity;
  }

  public void define(FunctionType type, Expr body, int slots) {
    definition = function -> function.define(type, body, slots);
    definition.accept(code);
  }

  /** The present definition, which outlives a later one. */
  private StylesheetFunction copy() {
    StylesheetFunction copy =
        new StylesheetFunction(new Key(Objects.requireNonNull(code.name()), arity));
    definition.accept(copy.code);
    return copy;
  }
}
