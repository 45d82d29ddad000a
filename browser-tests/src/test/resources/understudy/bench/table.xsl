<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>
  <xsl:template match="/">
    <html><body><table><xsl:apply-templates select="orders/order"/></table></body></html>
  </xsl:template>
  <xsl:template match="order">
    <tr id="{@id}"><xsl:apply-templates select="*"/></tr>
  </xsl:template>
  <xsl:template match="order/*"><td><xsl:value-of select="."/></td></xsl:template>
  <xsl:template match="price" priority="1">
    <td><xsl:value-of select="format-number(number(.), '#,##0.00')"/></td>
  </xsl:template>
</xsl:stylesheet>
