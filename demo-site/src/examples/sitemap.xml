<?xml version="1.0" encoding="UTF-8"?>
<?xml-stylesheet type="text/xsl" href="sitemap.xsl"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
  <script xmlns="http://www.w3.org/1999/xhtml" src="../lib/xslt-polyfill.min.js"></script>
  <url><loc>https://theatre.example/archive</loc><changefreq>yearly</changefreq><priority>0.2</priority></url>
  <url><loc>https://theatre.example/</loc><changefreq>daily</changefreq><priority>1.0</priority></url>
  <url><loc>https://theatre.example/prop-shop</loc><changefreq>weekly</changefreq><priority>0.6</priority></url>
  <url><loc>https://theatre.example/whats-on</loc><changefreq>daily</changefreq><priority>0.9</priority></url>
  <url><loc>https://theatre.example/visit</loc><changefreq>monthly</changefreq><priority>0.5</priority></url>
  <url><loc>https://theatre.example/tickets</loc><changefreq>hourly</changefreq><priority>0.8</priority></url>
  <url><loc>https://theatre.example/company</loc><changefreq>monthly</changefreq><priority>0.4</priority></url>
</urlset>
