<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:s="http://www.sitemaps.org/schemas/sitemap/0.9" exclude-result-prefixes="s">
  <xsl:import href="xml-page.xsl"/>

  <xsl:template match="s:urlset" mode="title">Sitemap</xsl:template>

  <xsl:template match="s:urlset">
    <p>The <xsl:value-of select="count(s:url)"/> pages of theatre.example.</p>
    <table>
      <tr><th>Page</th><th>Changes</th><th>Priority</th></tr>
      <xsl:for-each select="s:url">
        <xsl:sort select="s:priority" data-type="number" order="descending"/>
        <tr>
          <td><xsl:value-of select="substring-after(s:loc, '.example')"/></td>
          <td><span class="tag"><xsl:value-of select="s:changefreq"/></span></td>
          <td><xsl:value-of select="format-number(s:priority, '0%')"/></td>
        </tr>
      </xsl:for-each>
    </table>
  </xsl:template>
</xsl:stylesheet>
