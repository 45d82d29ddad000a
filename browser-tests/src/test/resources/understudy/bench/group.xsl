<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="city" match="order" use="city"/>
  <xsl:template match="/orders">
    <cities>
      <xsl:for-each select="order[generate-id() = generate-id(key('city', city)[1])]">
        <city name="{city}" items="{sum(key('city', city)/quantity)}"/>
      </xsl:for-each>
    </cities>
  </xsl:template>
</xsl:stylesheet>
