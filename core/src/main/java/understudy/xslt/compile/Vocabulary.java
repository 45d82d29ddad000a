package understudy.xslt.compile;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Library;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/** The elements and functions that a processor knows. An entry point assembles it. */
public final class Vocabulary {
  /** Compiles one kind of instruction into the block that is being built. */
  public interface InstructionSyntax {
    void compile(StyleElement element, BlockBuilder block);
  }

  /**
   * Records one kind of top-level element. Whatever may refer to other declarations is put off with
   * {@link Compiler#define}.
   */
  public interface DeclarationSyntax {
    void declare(StyleElement element);
  }

  private final Library functions;
  private final Map<QName, InstructionSyntax> instructions = new HashMap<>();
  private final Map<QName, DeclarationSyntax> declarations = new HashMap<>();

  public Vocabulary(Library functions) {
    this.functions = functions;
  }

  public static QName xsl(String local) {
    return new QName("xsl", Uris.XSLT, local);
  }

  public Library functions() {
    return functions;
  }

  public void instruction(String xsltName, InstructionSyntax syntax) {
    instruction(xsl(xsltName), syntax);
  }

  public void instruction(QName name, InstructionSyntax syntax) {
    instructions.put(name, syntax);
  }

  public void declaration(String xsltName, DeclarationSyntax syntax) {
    declaration(xsl(xsltName), syntax);
  }

  public void declaration(QName name, DeclarationSyntax syntax) {
    declarations.put(name, syntax);
  }

  public @Nullable InstructionSyntax findInstruction(QName name) {
    return instructions.get(name);
  }

  public @Nullable DeclarationSyntax findDeclaration(QName name) {
    return declarations.get(name);
  }
}
