<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns="http://www.w3.org/2000/svg">
  <xsl:variable name="dearest" select="//@price[not(. &lt; //@price)]"/>

  <xsl:template match="/catalogue">
    <svg viewBox="0 0 400 {count(product) * 36}" role="img" font-size="13" fill="currentColor">
      <title>Prices, from the highest to the lowest</title>
      <xsl:apply-templates select="product">
        <xsl:sort select="@price" data-type="number" order="descending"/>
      </xsl:apply-templates>
    </svg>
  </xsl:template>

  <xsl:template match="product">
    <xsl:variable name="width" select="ceiling(@price div $dearest * 240)"/>
    <g transform="translate(104 {position() * 36 - 30})">
      <text x="-10" y="17" text-anchor="end"><xsl:value-of select="."/></text>
      <rect width="{$width}" height="24" rx="3" fill="#c8485c"/>
      <text x="{$width + 8}" y="17"><xsl:value-of select="format-number(@price, '£#,##0')"/></text>
    </g>
  </xsl:template>
</xsl:stylesheet>
