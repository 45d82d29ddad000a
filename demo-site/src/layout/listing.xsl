<?xml version="1.0" encoding="UTF-8"?>
<!-- Shows code. Markup is coloured with the classes that the playground's editors use. -->
<xsl:stylesheet version="3.0" expand-text="yes" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="listing">
    <pre class="listing" tabindex="0"><code><xsl:apply-templates mode="listing"/></code></pre>
  </xsl:template>

  <!-- Files of the examples folder, each folded under its name. -->
  <xsl:template match="sources">
    <div class="sources">
      <xsl:for-each select="tokenize(@files)">
        <details>
          <summary>{.}</summary>
          <xsl:variable name="text" select="unparsed-text('../examples/' || .)"/>
          <pre class="listing" tabindex="0">
            <code>
              <xsl:choose>
                <xsl:when test="starts-with($text, '&lt;')">
                  <xsl:call-template name="markup"><xsl:with-param name="text" select="$text"/></xsl:call-template>
                </xsl:when>
                <xsl:otherwise>{$text}</xsl:otherwise>
              </xsl:choose>
            </code>
          </pre>
        </details>
      </xsl:for-each>
    </div>
  </xsl:template>

  <!-- Markup of the examples folder, as part of the page. -->
  <xsl:template match="include">
    <xsl:copy-of select="doc('../examples/' || @file)"/>
  </xsl:template>

  <xsl:template match="mark" mode="listing">
    <mark><xsl:apply-templates mode="listing"/></mark>
  </xsl:template>

  <xsl:template match="text()" mode="listing" name="markup">
    <xsl:param name="text" select="."/>
    <xsl:variable name="tokens" expand-text="no">(&lt;!--.*?-->) | (&lt;[/?]?[\w:-]+ | [/?]?>) | ([\w:-]+=)("[^"]*")</xsl:variable>
    <xsl:analyze-string select="$text" regex="{$tokens}" flags="sx">
      <xsl:matching-substring>
        <xsl:for-each select="'comment', 'typeName', 'propertyName', 'string'">
          <xsl:where-populated><span class="tok-{.}">{regex-group(position())}</span></xsl:where-populated>
        </xsl:for-each>
      </xsl:matching-substring>
      <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
    </xsl:analyze-string>
  </xsl:template>
</xsl:stylesheet>
