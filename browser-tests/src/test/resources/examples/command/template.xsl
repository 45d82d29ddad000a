<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="title"/>
  <xsl:template match="/">
    <h1><xsl:value-of select="$title"/></h1>
  </xsl:template>
</xsl:stylesheet>
