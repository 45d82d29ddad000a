<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:param name="currency"/>
  <xsl:template match="/"><p>Total: {sum(//price)} {$currency}</p></xsl:template>
</xsl:stylesheet>
