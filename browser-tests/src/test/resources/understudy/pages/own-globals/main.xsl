<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:regexp="http://exslt.org/regular-expressions" xmlns:date="http://exslt.org/dates-and-times"
    xmlns:str="http://exslt.org/strings" exclude-result-prefixes="regexp date str">
  <xsl:import href="items.xsl"/>
  <xsl:param name="fail"/>
  <xsl:key name="by-kind" match="item" use="@kind"/>
  <xsl:template match="/">
    <xsl:if test="$fail"><xsl:message terminate="yes">asked to fail</xsl:message></xsl:if>
    <div title="{count(key('by-kind', 'a')) div 3} &lt; &quot;{string-length(date:date-time()) > 0}&quot;">
      <xsl:apply-templates select="//item"><xsl:sort lang="sv"/></xsl:apply-templates>
      <xsl:value-of select="regexp:replace(translate(., 'z', '&#x1F600;'), '(a)', 'gi', '[$1]')"/>
      <xsl:copy-of select="str:tokenize('1 2') | document('')/*/@missing"/>
    </div>
  </xsl:template>
</xsl:stylesheet>
