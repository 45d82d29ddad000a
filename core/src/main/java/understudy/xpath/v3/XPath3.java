package understudy.xpath.v3;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.expr.function.NameOf;
import understudy.functions.core.CoreFunctions;
import understudy.functions.date.DateFunctions;
import understudy.functions.format.FormatFunctions;
import understudy.functions.json.JsonFunctions;
import understudy.functions.number.Aggregates;
import understudy.functions.number.NumericFunctions;
import understudy.functions.number.RandomNumbers;
import understudy.functions.sequence.ArrayFunctions;
import understudy.functions.sequence.Constructors;
import understudy.functions.sequence.Diagnostics;
import understudy.functions.sequence.EqualityFunctions;
import understudy.functions.sequence.HigherOrderFunctions;
import understudy.functions.sequence.IdFunctions;
import understudy.functions.sequence.MapFunctions;
import understudy.functions.sequence.NodeFunctions;
import understudy.functions.sequence.SequenceFunctions;
import understudy.functions.text.QNameFunctions;
import understudy.functions.text.RegexFunctions;
import understudy.functions.text.ResourceFunctions;
import understudy.functions.text.SerializeFunction;
import understudy.functions.text.StringFunctions;
import understudy.functions.text.SubstringFunctions;
import understudy.functions.text.UriFunctions;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;
import understudy.xpath.Grammar;

/** XPath 3.1: its grammar, its types and its function library. */
public final class XPath3 {
  public static final Grammar GRAMMAR =
      (text, offset, context) -> {
        Lexer in = new Lexer(text, offset, context);
        return new Grammar.Parsed(new Parser(in, context).expression(), in.skipSpace());
      };

  /**
   * The signature of a function that only XQuery can supply. Until it does, calling it is an error.
   */
  public static final String LOAD_XQUERY_MODULE =
      "fn:load-xquery-module($module-uri as xs:string, [$options as map(*)]) as map(*)";

  private static @Nullable Library shared;

  /** A function's name and type, with the names of its parameters. */
  public record Header(Name name, List<QName> parameters, FunctionType type) {}

  private XPath3() {}

  /** The standard functions. Every caller shares this library, so none may add to it. */
  public static Library library() {
    if (shared == null) {
      shared = newLibrary();
    }
    return shared;
  }

  /** The standard functions, in a library that is open to more. */
  public static Library newLibrary() {
    Library lib = CoreFunctions.xpath1();
    lib.prefix("xs", Uris.XS);
    lib.prefix("math", Uris.MATH);
    lib.prefix("map", Uris.MAP);
    lib.prefix("array", Uris.ARRAY);
    lib.add(
        "fn:function-lookup($name as xs:QName, $arity as xs:integer) as function(*)?",
        Depends.FOCUS,
        Calls::lookup);
    lib.add(
        LOAD_XQUERY_MODULE,
        args -> {
          throw new XdmError("FOQM0006", "XQuery is not loaded");
        });
    return lib.with(Constructors::register)
        .with(Diagnostics::register)
        .with(NodeFunctions::register)
        .with(NameOf::register)
        .with(IdFunctions::register)
        .with(SequenceFunctions::register)
        .with(EqualityFunctions::register)
        .with(HigherOrderFunctions::register)
        .with(MapFunctions::register)
        .with(ArrayFunctions::register)
        .with(NumericFunctions::register)
        .with(Aggregates::register)
        .with(RandomNumbers::register)
        .with(DateFunctions::register)
        .with(FormatFunctions::register)
        .with(StringFunctions::register)
        .with(SubstringFunctions::register)
        .with(RegexFunctions::register)
        .with(QNameFunctions::register)
        .with(UriFunctions::register)
        .with(ResourceFunctions::register)
        .with(JsonFunctions::register)
        .with(SerializeFunction::register);
  }

  /** Reads a whole text as a sequence type, such as the {@code as} of a variable in XSLT. */
  public static SequenceType sequenceType(String text, StaticContext context) {
    return whole(text, context, parser -> parser.types().sequenceType());
  }

  /** Reads {@code hello($name as xs:string) as xs:string}, in which the types are optional. */
  public static Header header(String text, StaticContext context) {
    return whole(
        text,
        context,
        parser -> {
          parser.setVariables(new Variables(new Slots(), null));
          Name name = parser.in.name();
          FunctionType type = parser.functions().signature();
          return new Header(name, parser.variables().namesSince(0), type);
        });
  }

  private static <T> T whole(String text, StaticContext context, Function<Parser, T> production) {
    Lexer in = new Lexer(text, 0, context);
    T result = production.apply(new Parser(in, context));
    if (!in.atEnd()) {
      throw in.unexpected("the end");
    }
    return result;
  }
}
