<?xml-stylesheet type="text/xsl" href="../feed.xsl"?>
<rss version="2.0"><channel><title>News</title></channel></rss>
