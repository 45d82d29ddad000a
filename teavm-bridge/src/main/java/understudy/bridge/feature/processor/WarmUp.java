package understudy.bridge.feature.processor;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import understudy.api.CompiledStylesheet;
import understudy.api.Job;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomResults;
import understudy.bridge.dom.DomTree;
import understudy.bridge.js.Js;
import understudy.xdm.QName;
import understudy.xml.XmlParser;
import understudy.xslt.run.Invocation;

/**
 * Small transforms whose results are thrown away. A browser compiles each function on its first
 * call; this moves that to the time in which a page waits for its XML. Each step is a short task of
 * its own, and real work ends them.
 */
public final class WarmUp {
  private static final String SOURCE = "<r a='1'><i k='b'>2</i> <i k='a'>1.5</i><!--c--></r>";

  /** Its modes do what most stylesheets do, the commonest first. */
  private static final String STYLESHEET =
      """
      <x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform' exclude-result-prefixes='x'>
      <x:output indent='yes'/><x:param name='p' select='1'/><x:key name='k' match='i' use='@k'/>
      <x:template match='r' mode='0'><html><head/><body class='c{$p}'><x:value-of select='i'/></body></html></x:template>
      <x:template match='r' mode='1'><x:variable name='v'>v</x:variable><x:for-each select='i[@k = "b" or not(../i[1]/*)]'>
      <a><x:attribute name='href'><x:value-of select='concat($v, name())'/></x:attribute></a></x:for-each></x:template>
      <x:template match='r' mode='2'><x:apply-templates/><x:call-template name='t'><x:with-param name='n' select='count(*) + 1'/></x:call-template></x:template>
      <x:template name='t'><x:param name='n'/><x:choose><x:when test='$n > 0 and contains(., .)'><x:if test='/r/i'>
      <x:text>t</x:text><x:value-of select='translate(substring(normalize-space(), 1), "2", "3")'/></x:if></x:when></x:choose></x:template>
      <x:template match='r[@a]/i[1] | @*'><x:copy><x:apply-templates select='@*|node()'/></x:copy></x:template>
      <x:template match='r' mode='3'><x:for-each select='//i[position() != last()] | key("k", "a")'><x:sort data-type='number'/>
      <x:copy-of select='.'/><x:value-of select='format-number(sum(.), "0.0")'/></x:for-each></x:template></x:stylesheet>""";

  private static final int MODES = 4;

  /** A stylesheet that the browser has stored comes sooner than this, and then no step is taken. */
  private static final int PAUSE_MS = 12;

  private final Settings settings;
  private final DomNode source;
  private final DomNode sheet;
  private @Nullable CompiledStylesheet compiled;
  private int steps;

  private WarmUp(Settings settings, DomNode page) {
    this.settings = settings;
    this.source = page.newXmlDocument();
    this.sheet = page.newXmlDocument();
  }

  @JSExport
  public static void start(Settings settings, DomNode page) {
    Js.after(PAUSE_MS, timer -> new WarmUp(settings, page).step());
  }

  private void step() {
    if (settings.compilations() > (compiled == null ? 0 : 1)) {
      return;
    }
    Job job = settings.newJob(settings.fetcher(false));
    int mode = steps++ - 2;
    if (steps == 1) {
      DomResults.copy(XmlParser.parse(SOURCE, ""), source);
      DomResults.copy(XmlParser.parse(STYLESHEET, ""), sheet);
    } else if (compiled == null) {
      compiled = job.compile(DomTree.asWatchedStylesheet(sheet, ""));
    } else {
      Invocation invocation = job.invocation(DomTree.asSource(source, ""));
      invocation.initialMode = QName.of("" + mode);
      // The result is not parsed, since a page's Trusted Types policy could object.
      compiled.render(invocation, true).toParse();
    }
    if (mode + 1 < MODES) {
      Js.after(0, timer -> step());
    }
  }
}
