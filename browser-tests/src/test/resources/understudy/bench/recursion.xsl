<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/orders">
    <notes>
      <xsl:for-each select="order">
        <note><xsl:call-template name="initials"/></note>
      </xsl:for-each>
    </notes>
  </xsl:template>
  <xsl:template name="initials">
    <xsl:param name="text" select="note"/>
    <xsl:if test="$text">
      <xsl:value-of select="translate(substring($text, 1, 1), 'abcdefgh', 'ABCDEFGH')"/>
      <xsl:call-template name="initials">
        <xsl:with-param name="text" select="substring-after($text, ' ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
