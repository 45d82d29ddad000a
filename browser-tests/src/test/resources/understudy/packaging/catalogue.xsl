<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>
  <xsl:template match="/catalogue">
    <table>
      <tr><th>Product</th><th>Price</th></tr>
      <xsl:for-each select="product">
        <xsl:sort select="name"/>
        <tr>
          <td><xsl:value-of select="name"/></td>
          <td><xsl:value-of select="format-number(price, '#,##0.00')"/></td>
        </tr>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
