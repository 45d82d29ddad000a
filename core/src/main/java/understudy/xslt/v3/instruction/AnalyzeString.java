package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.type.Typed;
import understudy.regex.Regex;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xpath.v3.Calls;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.ForEach;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Loop;
import understudy.xslt.run.Work;
import understudy.xslt.v3.context.Ambient;

/** {@code xsl:analyze-string} (XSLT 3.0 §17.1). */
public record AnalyzeString(
    Expr select, Expr regex, Expr flags, Instruction matching, Instruction nonMatching)
    implements Instruction {
  private static final Ambient<Regex.Match> MATCH = new Ambient<>();

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction("analyze-string", AnalyzeString::compile);
    vocabulary
        .functions()
        .add(
            "fn:regex-group($number as xs:integer) as xs:string",
            Depends.CURRENT,
            AnalyzeString::group);
  }

  private static Sequence group(Args args) {
    Regex.Match match = MATCH.get(args.context());
    int number = (int) args.number(0);
    return match == null || number < 0 || match.start(number) < 0
        ? StringValue.EMPTY
        : StringValue.of(match.group(number));
  }

  private static void compile(StyleElement element, BlockBuilder block) {
    Instruction matching = branch(element, "matching-substring");
    Instruction nonMatching = branch(element, "non-matching-substring");
    if (matching == Block.EMPTY && nonMatching == Block.EMPTY) {
      throw element.error(
          "XTSE1130",
          "xsl:analyze-string needs xsl:matching-substring or xsl:non-matching-substring");
    }
    Expr select = element.expression("select");
    Expr flags = element.optionalValueTemplate("flags");
    block.add(
        element,
        new AnalyzeString(
            Typed.converted(
                select,
                Calls.type("xs:string?"),
                "XPTY0004",
                () -> "the string to analyze",
                element.location()),
            element.valueTemplate("regex"),
            flags == null ? Literal.of("") : flags,
            matching,
            nonMatching));
  }

  private static Instruction branch(StyleElement element, String name) {
    List<StyleElement> branches = element.children(name);
    return branches.isEmpty() ? Block.EMPTY : branches.get(0).body();
  }

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    String text = select.asString(context);
    Regex compiled = compiled(regex.asString(context), flags.asString(context));
    ItemBuffer parts = new ItemBuffer();
    List<Regex.@Nullable Match> matches = new ArrayList<>();
    int done = 0;
    for (int from = 0; from <= text.length(); ) {
      Regex.Match match = compiled.find(text, from, compiled.groups() > 0);
      int start = match == null ? text.length() : match.start(0);
      if (start > done) {
        parts.add(StringValue.of(text.substring(done, start)));
        matches.add(null);
      }
      if (match == null || text.isEmpty()) {
        break;
      }
      parts.add(StringValue.of(match.group(0)));
      matches.add(match);
      done = match.end(0);
      // After an empty match, the next character goes unmatched.
      from =
          done > start
              ? done
              : done + (done < text.length() ? Character.charCount(text.codePointAt(done)) : 1);
    }
    return new Loop(parts, ForEach.withoutRule(context)) {
      @Override
      protected @Nullable Work visit(Context focus) {
        Regex.Match match = matches.get(focus.position() - 1);
        return (match == null ? nonMatching : matching).run(MATCH.set(focus, match), out);
      }
    }.run();
  }

  private static Regex compiled(String pattern, String flags) {
    try {
      return Regex.of(pattern, flags);
    } catch (XdmError error) {
      throw new XdmError(error.hasCode("FORX0001") ? "XTDE1145" : "XTDE1140", error.description());
    }
  }
}
