<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>
  <xsl:param name="title" select="'Catalogue'"/>
  <xsl:template match="/">
    <xsl:value-of select="concat($title, ': ', count(//item), ' items')"/>
  </xsl:template>
</xsl:stylesheet>
