package understudy.bridge.feature.processor;

import org.teavm.jso.JSExport;
import understudy.api.Job;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.dom.DomTree;
import understudy.xml.XmlParser;

/**
 * A small transform whose result is thrown away. A browser compiles each function on its first
 * call, which is most of what a first transform costs; this moves that to the time in which a page
 * waits for its XML.
 */
public final class WarmUp {
  private static final String SOURCE = "<r a='1'><i k='b'>2</i> <i k='a'>1.5</i><!--c--></r>";

  /** It uses what most stylesheets do. */
  private static final String STYLESHEET =
      """
      <x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform' exclude-result-prefixes='x'>
      <x:output indent='yes'/><x:param name='p' select='1'/><x:key name='k' match='i' use='@k'/>
      <x:attribute-set name='s'><x:attribute name='id'>s</x:attribute></x:attribute-set>
      <x:template match='/'><html><head/><body class='c{$p}'><x:apply-templates/></body></html></x:template>
      <x:template match='r[@a]/i[1] | @*'><x:copy><x:apply-templates select='@*|node()'/></x:copy></x:template>
      <x:template match='r'><x:variable name='v'>v</x:variable><x:apply-templates/>
      <x:for-each select='//i[position() != last()][@k = "b" or not(../i[1]/*)] | /r/i[@k = $v] | key("k", "a")'>
      <x:sort select='@k'/><x:element name='{name()}' use-attribute-sets='s'>
      <x:attribute name='href'><x:value-of select='concat($v, sum(.) div 3, format-number(., "0.0"))'/></x:attribute>
      <x:call-template name='t'><x:with-param name='n' select='count(preceding-sibling::*) + 1'/></x:call-template>
      </x:element></x:for-each></x:template>
      <x:template name='t'><x:param name='n'/><x:choose><x:when test='$n > 0 and contains(., .)'>
      <x:copy-of select='.'/><x:number/><x:if test='ancestor::r//node()'><x:text>t</x:text></x:if>
      <x:value-of select='translate(substring(normalize-space(), 1), "2", "3")'/>
      </x:when></x:choose></x:template></x:stylesheet>""";

  private WarmUp() {}

  @JSExport
  public static void run(Settings settings, DomNode page) {
    if (settings.hasBeenUsed()) {
      return;
    }
    DomNode source = DomResults.copy(XmlParser.parse(SOURCE, ""), page.newXmlDocument());
    DomNode sheet = DomResults.copy(XmlParser.parse(STYLESHEET, ""), page.newXmlDocument());
    Job job = settings.newJob(settings.fetcher(false));
    // The result is not parsed, since a page's Trusted Types policy could object.
    job.compile(DomTree.asStylesheet(sheet, ""))
        .render(job.invocation(DomTree.asSource(source, "")), true)
        .toParse();
  }
}
