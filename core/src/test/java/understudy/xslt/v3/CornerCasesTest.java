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
      """)
  void rulesOfTheSpecification(String body, String declarations, String expected) {
    check(body, declarations, expected);
  }
}
