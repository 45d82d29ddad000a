<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/orders">
    <numbered><xsl:apply-templates select="order"/></numbered>
  </xsl:template>
  <xsl:template match="order"><order><xsl:number format="1."/></order></xsl:template>
</xsl:stylesheet>
