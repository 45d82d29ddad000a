<?xml version="1.0" encoding="UTF-8"?>
<!-- The frame of the feed and the sitemap, which supply the title and the content. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" doctype-system="about:legacy-compat"/>

  <xsl:template match="/">
    <html lang="en">
      <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <title><xsl:apply-templates select="*" mode="title"/></title>
        <link rel="icon" href="../icon.svg"/>
        <link rel="stylesheet" href="../result.css"/>
      </head>
      <body class="example">
        <main>
          <h1><xsl:apply-templates select="*" mode="title"/></h1>
          <xsl:apply-templates select="*"/>
          <p class="note">
            This page is an XML file: view its source.
            <a href="../gallery.html" target="_top">Back to the gallery</a>
          </p>
        </main>
      </body>
    </html>
  </xsl:template>
</xsl:stylesheet>
