<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="3.0" expand-text="yes"
                xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html"/>

  <xsl:template match="/plays">
    <xsl:for-each-group select="play" group-by="@genre">
      <xsl:sort select="current-grouping-key()"/>
      <h3>{@genre} <span class="tag">{count(current-group())} plays</span></h3>
      <ul>
        <xsl:for-each select="sort(current-group())">
          <li>{.} <small>{@set-in}</small></li>
        </xsl:for-each>
      </ul>
    </xsl:for-each-group>
  </xsl:template>
</xsl:stylesheet>
