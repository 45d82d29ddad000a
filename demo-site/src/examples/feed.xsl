<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="xml-page.xsl"/>

  <xsl:template match="rss" mode="title"><xsl:value-of select="channel/title"/></xsl:template>

  <xsl:template match="rss">
    <p><xsl:value-of select="channel/description"/></p>
    <xsl:for-each select="channel/item">
      <article>
        <small><xsl:value-of select="substring(pubDate, 6, 11)"/></small>
        <h2>
          <xsl:value-of select="title"/>
          <span class="tag"><xsl:value-of select="category"/></span>
        </h2>
        <p><xsl:value-of select="description"/></p>
      </article>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
