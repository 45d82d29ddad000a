package understudy.xslt.v3;

import org.jspecify.annotations.Nullable;
import understudy.expr.Library;
import understudy.xpath.v3.XPath3;
import understudy.xslt.XsltEngine;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.Text;
import understudy.xslt.syntax.ControlSyntax;
import understudy.xslt.syntax.DeclarationSyntax;
import understudy.xslt.syntax.NodeSyntax;
import understudy.xslt.syntax.XsltFunctions;
import understudy.xslt.v3.context.Append;
import understudy.xslt.v3.context.LocalVariables;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.declaration.Accumulators;
import understudy.xslt.v3.declaration.Conflicts;
import understudy.xslt.v3.declaration.ContextItems;
import understudy.xslt.v3.declaration.Functions;
import understudy.xslt.v3.declaration.Globals;
import understudy.xslt.v3.declaration.KeyDeclarations;
import understudy.xslt.v3.declaration.Modes;
import understudy.xslt.v3.declaration.Outputs;
import understudy.xslt.v3.declaration.Templates;
import understudy.xslt.v3.function.ExsltCommon;
import understudy.xslt.v3.function.Introspection;
import understudy.xslt.v3.function.LibraryDocuments;
import understudy.xslt.v3.function.NodeFunctions3;
import understudy.xslt.v3.instruction.AnalyzeString;
import understudy.xslt.v3.instruction.ConditionalContent;
import understudy.xslt.v3.instruction.Construction;
import understudy.xslt.v3.instruction.DynamicEvaluation;
import understudy.xslt.v3.instruction.ForEachGroup;
import understudy.xslt.v3.instruction.Iterate;
import understudy.xslt.v3.instruction.Merge;
import understudy.xslt.v3.instruction.Message;
import understudy.xslt.v3.instruction.Numbering3;
import understudy.xslt.v3.instruction.ResultDocuments;
import understudy.xslt.v3.instruction.SourceDocument;
import understudy.xslt.v3.instruction.Try;
import understudy.xslt.v3.packages.Manifest;

/** Assembles the XSLT 3.0 processor. */
public final class Xslt3 {
  private static @Nullable XsltEngine shared;

  private Xslt3() {}

  public static XsltEngine engine() {
    if (shared == null) {
      shared = new XsltEngine(vocabulary(), W3cDialect::create);
    }
    return shared;
  }

  private static Vocabulary vocabulary() {
    Library functions =
        XPath3.newLibrary()
            .with(XsltFunctions::register)
            .with(NodeFunctions3::register)
            .with(LibraryDocuments::register)
            .with(Introspection::register)
            .with(ExsltCommon::register)
            .with(TransformFunction::register);

    Vocabulary vocabulary = new Vocabulary(functions);
    addDeclarations(vocabulary);
    addInstructions(vocabulary);
    return vocabulary;
  }

  private static void addDeclarations(Vocabulary vocabulary) {
    DeclarationSyntax.register(vocabulary);
    Conflicts.register(vocabulary);
    Templates.register(vocabulary);
    KeyDeclarations.register(vocabulary);
    Accumulators.register(vocabulary);
    Outputs.register(vocabulary);
    Manifest.register(vocabulary);
    vocabulary.declaration("mode", Modes::declare);
    vocabulary.declaration("variable", Globals::declare);
    vocabulary.declaration("param", Globals::declare);
    vocabulary.declaration("function", Functions::declare);
    vocabulary.declaration("global-context-item", ContextItems::declareGlobal);
  }

  private static void addInstructions(Vocabulary vocabulary) {
    ControlSyntax.register(vocabulary);
    NodeSyntax.register(vocabulary);
    Construction.register(vocabulary);
    ForEachGroup.register(vocabulary);
    AnalyzeString.register(vocabulary);
    Iterate.register(vocabulary);
    Merge.register(vocabulary);
    ResultDocuments.register(vocabulary);
    vocabulary.instruction("variable", LocalVariables::declare);
    vocabulary.instruction("sequence", Values::addSelectOrContent);
    vocabulary.instruction("fork", (element, block) -> block.addContent(element));
    vocabulary.instruction(
        "perform-sort",
        (e, block) ->
            block.add(e, new Append(ControlSyntax.sorted(e, Values.selectOrContent(e, block)))));
    vocabulary.instruction(
        "number", (element, block) -> block.add(element, new Text(new Numbering3(element), false)));
    vocabulary.instruction("where-populated", ConditionalContent::wherePopulated);
    vocabulary.instruction("try", Try::compile);
    vocabulary.instruction("message", Message::compile);
    vocabulary.instruction("assert", Message::compile);
    vocabulary.instruction("source-document", SourceDocument::compile);
    vocabulary.instruction("evaluate", DynamicEvaluation::compile);
  }
}
