<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/orders">
    <sorted>
      <xsl:for-each select="order">
        <xsl:sort select="city"/>
        <xsl:sort select="price" data-type="number" order="descending"/>
        <order id="{@id}"/>
      </xsl:for-each>
    </sorted>
  </xsl:template>
</xsl:stylesheet>
