package understudy.fuzz;

import static org.junit.jupiter.api.Assertions.assertFalse;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Definition;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.functions.core.CoreFunctions;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xml.Decoder;
import understudy.xml.StrictSyntax;
import understudy.xml.XmlParser;
import understudy.xpath.Grammar;
import understudy.xpath.v1.XPath1Parser;
import understudy.xpath.v3.StandardContext;
import understudy.xpath.v3.XPath3;

/**
 * Whatever the input, a parser gives a result or an {@link XdmError}. Jazzer instruments the whole
 * JVM, so this class is named to stay out of ordinary test runs; docs/limits.md has the command
 * that fuzzes.
 */
class ParserFuzzing {
  private static final Limits SMALL = new Limits(100_000, 500, 100, 500, 500, 100_000);
  private static final Node SOURCE =
      XmlParser.parse("<a xmlns:p='urn:p' b='1'><c>2</c>text<!--d--><p:e/></a>", "");
  private static final Library XPATH_1 = CoreFunctions.xpath1();

  private static Stream<byte[]> utf8(String... seeds) {
    return Stream.of(seeds).map(seed -> seed.getBytes(StandardCharsets.UTF_8));
  }

  static Stream<byte[]> documents() {
    return utf8(
        "<?xml version='1.0' encoding='UTF-8'?><a xmlns='u' xmlns:p='v' p:b='&#x1F600;&lt;'><![CDATA[x]]><!--c--><?p d?></a>",
        "<!DOCTYPE a PUBLIC 'p' 's' [<!ENTITY % p '<!ENTITY e \"<b/>\">'>%p;<!ENTITY x SYSTEM 'x'><!ATTLIST a i ID #IMPLIED k (l|m) 'l'>"
            + "<!ENTITY n SYSTEM 'n' NDATA g>]><a i='j'>&e;&x;&nbsp;</a>~<![INCLUDE[<!ELEMENT a (b|c)*>]]><![IGNORE[ ]]>~<c/>");
  }

  static Stream<byte[]> expressions() {
    return utf8(
        "//c[position() = last() or @b != 'x']/ancestor-or-self::*[1] | /a/namespace::xml | id('x')/processing-instruction('p')",
        "substring(concat(., \"x\"), -1.5 div 0, 2 mod .5) > sum(//text()) and not(lang(translate(name(), 'a', 'b')))",
        "for $x in (1, 2e0) let $f := function($a as xs:integer?) as item()* { map { $a : [$x] }?* } return $f(1) => count() (: c :)",
        "if (some $n in * satisfies $n instance of element(Q{u}a)) then 'a' || 1 cast as xs:string else concat(?, 'b')('a') ! abs#1");
  }

  /** After a tilde comes the text of every DTD, and after another that of every entity. */
  @MethodSource("documents")
  @FuzzTest(maxDuration = "5m")
  void xml(byte[] bytes) {
    refusalIsFine(
        () -> {
          String[] files = (Decoder.xml(bytes, null, "") + "~~").split("~", -1);
          XmlParser.parse(
                  files[0],
                  TreeInfo.loadedFrom("file:/a"),
                  (uri, isDtd) -> files[isDtd ? 1 : 2],
                  SMALL,
                  StrictSyntax.INSTANCE)
              .stringValue();
        });
  }

  @MethodSource("expressions")
  @FuzzTest(maxDuration = "5m")
  void xpath1(byte[] bytes) {
    Environment environment =
        new Environment(Conversions.XPATH_1, Resources.NONE, SMALL, message -> {});
    refusalIsFine(
        () ->
            parse(XPath1Parser.GRAMMAR, XPATH_1, bytes)
                .evaluate(Context.of(environment, 0, null).focus(SOURCE, 1, 1)));
  }

  /** It only parses, since a short expression of this version can rightly run for ever. */
  @MethodSource("expressions")
  @FuzzTest(maxDuration = "5m")
  void xpath3(byte[] bytes) {
    refusalIsFine(() -> parse(XPath3.GRAMMAR, XPath3.library(), bytes));
  }

  private static Expr parse(Grammar grammar, Library library, byte[] bytes) {
    return grammar.parse(
        new String(bytes, StandardCharsets.UTF_8),
        new StandardContext() {
          @Override
          public Definition function(QName name, int arity) {
            return library.find(name, arity);
          }

          @Override
          public Limits limits() {
            return SMALL;
          }
        });
  }

  private static void refusalIsFine(Runnable parse) {
    try {
      parse.run();
    } catch (XdmError refusal) {
      assertFalse(refusal.getMessage().isBlank());
    }
  }
}
