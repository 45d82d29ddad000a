<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="Q{http://example.com/}count"/>
  <xsl:template match="/">
    <ul><xsl:for-each select="1 to Q{http://www.w3.org/2001/XMLSchema}integer($Q{http://example.com/}count)"><li/></xsl:for-each></ul>
  </xsl:template>
</xsl:stylesheet>
