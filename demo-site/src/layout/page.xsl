<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts a page in the site's frame, and expands the few elements of its own that pages use. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
                xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xsl:include href="listing.xsl"/>
  <xsl:include href="manual.xsl"/>
  <xsl:output method="html" html-version="5" indent="no" include-content-type="no"/>
  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:param name="file" as="xs:string" required="yes"/>
  <xsl:param name="sizes" as="map(*)" required="yes"/>
  <xsl:param name="ways-in" as="xs:string" required="yes"/>

  <xsl:variable name="top" select="if (contains($file, '/')) then '../' else './'"/>

  <!-- Result frames inherit this, so nothing that a visitor runs can reach another host. -->
  <xsl:variable name="policy">default-src 'self' data: blob:; script-src 'self' blob:; style-src 'self' data: 'unsafe-inline'</xsl:variable>

  <xsl:variable name="menu" as="element(a)*">
    <a href="check.html">Check my stylesheet</a>
    <a href="playground.html">Playground</a>
    <a href="gallery.html">Gallery</a>
    <a href="manual/index.html">Manual</a>
  </xsl:variable>

  <xsl:template match="/page">
    <html lang="en">
      <head>
        <meta charset="utf-8"/>
        <meta http-equiv="Content-Security-Policy" content="{$policy}"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="description" content="{normalize-space(description)}"/>
        <title>{title}</title>
        <link rel="icon" href="{$top}icon.svg"/>
        <link rel="stylesheet" href="{$top}site.css"/>
        <xsl:apply-templates select="script"/>
      </head>
      <body>
        <a class="skip button" href="#main">Skip to content</a>
        <header class="masthead wrap">
          <a class="brand" href="{$top}"><img src="{$top}icon.svg" alt="" width="30" height="30"/>Understudy</a>
          <nav aria-label="Site"><xsl:apply-templates select="$menu" mode="menu"/></nav>
        </header>
        <main id="main"><xsl:apply-templates select="main/node()"/></main>
        <footer class="colophon wrap">
          <p>Understudy is free software, under the MIT licence.</p>
          <p>These pages were built with its own XSLT 3.0.</p>
        </footer>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="a" mode="menu">
    <a href="{$top}{@href}">
      <xsl:if test="@href = $file"><xsl:attribute name="aria-current">page</xsl:attribute></xsl:if>
      <xsl:value-of select="."/>
    </a>
  </xsl:template>

  <xsl:template match="size">{$sizes(string(@of))}</xsl:template>

  <!-- Radio buttons that look like tabs. The first is chosen. -->
  <xsl:template match="choices">
    <div class="choices" role="radiogroup" id="{@name}" aria-label="{@label}">
      <xsl:for-each select="choice">
        <label>
          <input type="radio" name="{../@name}" value="{@value}" autocomplete="off">
            <xsl:if test="position() = 1"><xsl:attribute name="checked">checked</xsl:attribute></xsl:if>
          </input>
          <xsl:value-of select="."/>
        </label>
      </xsl:for-each>
    </div>
  </xsl:template>

  <!-- Shows what a visitor's stylesheet made. With an empty sandbox it can run no script. -->
  <xsl:template match="result-frame">
    <iframe class="result-frame" sandbox=""><xsl:copy-of select="@*"/></iframe>
  </xsl:template>

  <xsl:template match="comment()"/>
</xsl:stylesheet>
