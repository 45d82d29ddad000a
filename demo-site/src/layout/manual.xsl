<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out what comes from the manual's Markdown. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="manual">
    <div class="manual wrap">
      <article class="prose"><xsl:apply-templates select="article/node()"/></article>
      <nav aria-label="Manual">
        <ul>
          <li><xsl:apply-templates select="$overview" mode="contents"/></li>
          <xsl:for-each-group select="contents//td[1]//a[@href]" group-by="@href">
            <li><xsl:apply-templates select="." mode="contents"/></li>
          </xsl:for-each-group>
        </ul>
      </nav>
    </div>
  </xsl:template>

  <xsl:variable name="overview" as="element(a)"><a href="index.html">Overview</a></xsl:variable>

  <xsl:template match="a" mode="contents">
    <a href="{@href}">
      <xsl:if test="'manual/' || @href = $file"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="."/>
    </a>
  </xsl:template>

  <xsl:template match="ways-in">
    <div class="prose"><xsl:apply-templates select="parse-xml($ways-in)/table"/></div>
  </xsl:template>

  <!-- A wide table scrolls by itself, and so must be within the keyboard's reach. -->
  <xsl:template match="manual//table | /table">
    <div class="scroller" tabindex="0"><xsl:next-match/></div>
  </xsl:template>

  <xsl:template match="listing[@plain]/text()" mode="listing">{.}</xsl:template>
</xsl:stylesheet>
