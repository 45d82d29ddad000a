<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>
  <xsl:param name="by" select="'Product'"/>
  <xsl:param name="order" select="'ascending'"/>

  <xsl:template match="/catalogue">
    <table>
      <caption><xsl:value-of select="@title"/></caption>
      <tr><xsl:apply-templates select="column"/></tr>
      <xsl:apply-templates select="product">
        <xsl:sort select="@price[$by = 'Price']" order="{$order}" data-type="number"/>
        <xsl:sort select="@aisle[$by = 'Aisle']" order="{$order}"/>
        <xsl:sort order="{$order}"/>
      </xsl:apply-templates>
    </table>
  </xsl:template>

  <xsl:template match="product">
    <tr>
      <td><xsl:value-of select="."/></td>
      <td><span class="tag"><xsl:value-of select="@aisle"/></span></td>
      <td><xsl:value-of select="format-number(@price, '£#,##0.00')"/></td>
    </tr>
  </xsl:template>

  <xsl:template match="column">
    <th>
      <xsl:if test=". = $by">
        <xsl:attribute name="aria-sort"><xsl:value-of select="$order"/></xsl:attribute>
      </xsl:if>
      <button value="{.}"><xsl:value-of select="."/></button>
    </th>
  </xsl:template>
</xsl:stylesheet>
