<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="feed.xsl"?>
<rss version="2.0">
  <script xmlns="http://www.w3.org/1999/xhtml" src="../lib/xslt-polyfill.min.js"></script>
  <channel>
    <title>From the wings</title>
    <link>https://theatre.example/</link>
    <description>A word of stagecraft each week.</description>
    <item>
      <title>Ghost light</title>
      <category>Lighting</category>
      <pubDate>Mon, 16 Nov 2026 09:00:00 GMT</pubDate>
      <description>A bare bulb left burning on an empty stage, so that nobody walks into the pit.</description>
    </item>
    <item>
      <title>Prompt book</title>
      <category>Stage management</category>
      <pubDate>Mon, 09 Nov 2026 09:00:00 GMT</pubDate>
      <description>The master copy of the script, with every move and cue pencilled in.</description>
    </item>
    <item>
      <title>Understudy</title>
      <category>Company</category>
      <pubDate>Mon, 02 Nov 2026 09:00:00 GMT</pubDate>
      <description>An actor who learns another’s part, and goes on when they cannot.</description>
    </item>
  </channel>
</rss>
