package understudy.xslt.v3;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.xdm.XdmError;
import understudy.xslt.Transforms;

/**
 * Each row has the body of the first template, further declarations, and the result or the error's
 * code that Saxon-HE 12 gives. A colon after an angle bracket is short for the prefix of XSLT.
 */
class CornerCasesTest {
  private static final String SOURCE = "<r due='n/a'><s y='2023'>b</s><s y='2024'>a</s></r>";

  private static void check(String body, String declarations, String expected) {
    String sheet =
        Transforms.sheet(
            "3.0",
            (declarations + "<:template match='/' expand-text='yes'>" + body + "</:template>")
                .replaceAll("<(/?):", "<$1xsl:"));
    String actual;
    try {
      actual = Transforms.asXml(Xslt3.engine(), sheet, SOURCE);
    } catch (XdmError error) {
      actual = error.codeName();
    }
    assertEquals(expected, actual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <:apply-templates select='r'/> ==> <:template match='r[not(. = "current-group(")]'>hit</:template> ==> hit
      x ==> <:template match='r[current-group (: spaced :) ()]'/> ==> XTSE1060
      <:if test='r/@no' version='1.0'>{f:none()}</:if>x ==> `` ==> x
      <:value-of select='f:none()' version='1.0'/> ==> `` ==> XTDE1425
      <:value-of select='none(":")' version='1.0'/> ==> `` ==> XPST0017
      <:try select='error()'><:catch errors='a/b'/></:try> ==> `` ==> XTSE0280
      x ==> <:strip-space elements='text()'/> ==> XTSE0280
      x ==> <:strip-space elements='f:*'/><:preserve-space elements='Q{urn:f}*'/> ==> XTSE0270
      """)
  void meaningComesFromTheParse(String body, String declarations, String expected) {
    check(body, declarations, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <:for-each-group select='r/s' group-by='@y'>{current-grouping-key() + 1},</:for-each-group> ==> `` ==> 2024,2025,
      <:for-each-group select='r/s' group-adjacent='@y, .' composite='yes'>{current-grouping-key()[1] = 2023}</:for-each-group> ==> `` ==> truefalse
      {key('k', r/s[2]/@y)} ==> <:key name='k' match='s' use='xs:integer(@y)'/> ==> a
      <:for-each select='"New York", "Newark"'><:sort lang='en'/>{.},</:for-each> ==> `` ==> Newark,New York,
      <:number value='12' format='一'/><:number value='3' format='あ'/><:number value='3' format='w' lang='de' ordinal='-er'/> ==> `` ==> 十二うdritter
      {Q{http://exslt.org/common}object-type(1)} ==> `` ==> number
      """)
  void choicesAreSaxons(String body, String declarations, String expected) {
    check(body, declarations, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <:variable name='v'><a>{xs:date(r/@due)}</a></:variable><:if test='r/@no'>{$v}</:if>ok ==> `` ==> ok
      <:variable name='v' as='element()'><a>{xs:date(r/@due)}</a></:variable><:if test='r/@no'>{$v}</:if>ok ==> `` ==> ok
      <:variable name='v'><a>{xs:date(r/@due)}</a></:variable><:try>{$v}<:catch/></:try> ==> `` ==> FORG0001
      <:for-each select='1, 2'><:variable name='v'><a>{.}</a></:variable><:for-each select='5'>{$v}{$v is $v}</:for-each></:for-each> ==> `` ==> 1true2true
      <:variable name='v' as='element()'><:call-template name='t'/></:variable>ok ==> <:template name='t'><:message terminate='yes'/></:template> ==> ok
      <:variable name='v' as='element()'><:call-template name='t'/></:variable>{$v} ==> <:template name='t'/> ==> XTTE0570
      <:call-template name='t'><:with-param name='p' select='xs:date(r/@due)'/></:call-template> ==> <:template name='t'><:param name='p' as='xs:date'/>ok</:template> ==> ok
      <:call-template name='t'><:with-param name='p' select='xs:date(r/@due)'/></:call-template> ==> <:template name='t'><:param name='p'/><:try select='$p'><:catch/></:try></:template> ==> FORG0001
      <:call-template name='t'/> ==> <:template name='t'><:param name='p' select='doc("absent.xml")'/>ok</:template> ==> ok
      {f:or('ok', xs:date(r/@due))} ==> <:function name='f:or'><:param name='a'/><:param name='b' as='xs:date'/><:sequence select='if ($a) then $a else $b'/></:function> ==> ok
      {f:or((), xs:date(r/@due))} ==> <:function name='f:or'><:param name='a'/><:param name='b' as='xs:date'/><:sequence select='if ($a) then $a else $b'/></:function> ==> FORG0001
      """)
  void whatIsNotReadDoesNotFail(String body, String declarations, String expected) {
    check(body, declarations, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <:apply-templates select='r/s'/> ==> <:template match='* except r'>A</:template><:template match='s'>-</:template> ==> --
      <:apply-templates select='r'/> ==> <:mode on-no-match='shallow-skip'/><:template match='s'><:value-of select='position()'/></:template> ==> 12
      <:for-each select='r/s'><:sort><:next-match/></:sort></:for-each> ==> `` ==> XTDE0560
      <:number value='"a"' format='[1]' version='1.0'/> ==> `` ==> [NaN]
      <:number value='1' grouping-separator=',' grouping-size='x'/> ==> `` ==> XTDE0030
      <:value-of select='f:f(r/s)' version='1.0'/> ==> <:function name='f:f'><:param name='a' as='xs:string'/><:sequence select='$a'/></:function> ==> b
      <:variable name='v' visibility='public'/> ==> `` ==> XTSE0090
      <:fork><:sequence/><:for-each-group select='1' group-by='.'/></:fork> ==> `` ==> XTSE0010
      <:if test='r/@no'><:result-document use-character-maps='none'/></:if> ==> `` ==> XTSE1590
      <:sequence select='map{}'/> ==> `` ==> SENR0001
      {document('a.xml#1')} ==> `` ==> XTDE1160
      <:variable name='v' as='node()'><a><b/></a></:variable><:apply-templates select='$v, $v/b'/> ==> <:template match='(a|x)/b'>B</:template><:template match='a except x'>A</:template> ==> AB
      <:variable name='v' as='node()'><:copy select='r'/></:variable>{base-uri($v)} ==> `` ==> urn:source
      <a><:attribute name='xml:id' select='" x "'/><:attribute name='b' select='r/s' version='1.0'/></a> ==> `` ==> <a xml:id="x" b="b a"/>
      """)
  void rulesOfTheSpecification(String body, String declarations, String expected) {
    check(body, declarations, expected);
  }
}
