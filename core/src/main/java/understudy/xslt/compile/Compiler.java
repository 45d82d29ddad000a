package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xslt.run.Global;

/**
 * Compiles one stylesheet or package, in three passes: it reads the modules, declares every name,
 * and then defines the bodies, which can refer to any of them.
 */
public final class Compiler {
  private static final int RANKS_PER_PACKAGE = 1 << 20;

  private final Map<StateKey<?>, Object> states = new HashMap<>();
  private final Vocabulary vocabulary;
  private final Dialect dialect;
  private final CompileOptions options;
  private final List<Global> allGlobals;
  private final Components components = new Components();
  private final List<Runnable> definitions = new ArrayList<>();
  private final List<Runnable> finalChecks = new ArrayList<>();
  private @Nullable StyleElement root;
  private @Nullable Compiler user;
  private int elements;

  /** {@code allGlobals} is shared with the packages that this one uses. */
  public Compiler(
      Vocabulary vocabulary, Dialect dialect, CompileOptions options, List<Global> allGlobals) {
    this.vocabulary = vocabulary;
    this.dialect = dialect;
    this.options = options;
    this.allGlobals = allGlobals;
  }

  /** The node is the stylesheet's outermost element, or its document. */
  public void compile(Node stylesheet) {
    ModuleReader reader = new ModuleReader(this);
    root = reader.readPrincipal(stylesheet);
    for (StyleElement element : reader.declarations()) {
      Vocabulary.DeclarationSyntax syntax =
          vocabulary.findDeclaration(
              element.parent() == null ? Vocabulary.xsl("template") : element.name());
      if (syntax != null) {
        try {
          syntax.declare(element.in(Scope.fresh()));
        } catch (XdmError error) {
          throw error.at(element.location());
        }
      }
    }
    dialect.reading().declared(this);
    // Both lists can grow while they are run.
    for (int i = 0; i < definitions.size(); i++) {
      definitions.get(i).run();
    }
    for (int i = 0; i < finalChecks.size(); i++) {
      finalChecks.get(i).run();
    }
  }

  /** Puts a job off until every name is declared. */
  public void define(Runnable job) {
    definitions.add(job);
  }

  public void afterDefinitions(Runnable job) {
    finalChecks.add(job);
  }

  void compileInstruction(StyleElement element, BlockBuilder block) {
    boolean isInstruction =
        element.isXslt()
            || (!element.name().uri().isEmpty()
                && element
                    .listedNamespaces("extension-element-prefixes")
                    .contains(element.name().uri()));
    Vocabulary.InstructionSyntax syntax = vocabulary.findInstruction(element.name());
    try {
      if (!isInstruction) {
        LiteralElements.compile(element, block);
      } else if (syntax == null) {
        dialect.constructors().unknownInstruction(element, block);
      } else {
        syntax.compile(element, block);
      }
    } catch (XdmError error) {
      throw error.at(element.location());
    }
  }

  /** The stylesheet's own function, else a built-in one, else the caller's. */
  public @Nullable Definition function(QName name, int arity) {
    Definition declared = components.function(name, arity);
    return declared != null ? declared : externalFunction(name, arity);
  }

  public @Nullable Definition externalFunction(QName name, int arity) {
    Definition builtIn = vocabulary.functions().find(name, arity);
    return builtIn != null ? builtIn : options.functions.apply(name, arity);
  }

  /** A compiler for a package that this one uses, whose rules rank below all of this one's. */
  public Compiler forUsedPackage(Dialect otherDialect) {
    Compiler used = new Compiler(vocabulary, otherDialect, options, allGlobals);
    used.user = this;
    return used;
  }

  /** The compiler of the package that uses this one. */
  public @Nullable Compiler user() {
    return user;
  }

  int firstRank() {
    return user == null ? 0 : user.firstRank() - RANKS_PER_PACKAGE;
  }

  /** What this package keeps under a key. It is made when it is first asked for. */
  @SuppressWarnings("unchecked") // Only a key's own initial value is ever stored under it.
  public <T> T state(StateKey<T> key) {
    return (T) states.computeIfAbsent(key, StateKey::initial);
  }

  public Global newGlobal(QName name) {
    Global global = new Global(name, allGlobals.size());
    allGlobals.add(global);
    return global;
  }

  public List<Global> allGlobals() {
    return allGlobals;
  }

  int nextOrder() {
    return elements++;
  }

  /** The outermost element of the principal module. */
  public StyleElement root() {
    return Objects.requireNonNull(root);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public Dialect dialect() {
    return dialect;
  }

  public CompileOptions options() {
    return options;
  }

  public Components components() {
    return components;
  }
}
