<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="item">
    <a href="{.} é"><xsl:number format="I. "/>
      <xsl:value-of select="concat(format-number(round(@price * 1.5), '#,##0.0'), starts-with(., 'z'), contains(., 'n'))"/>
    </a>
  </xsl:template>
</xsl:stylesheet>
