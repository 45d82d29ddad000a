<?xml version="1.0" encoding="UTF-8"?>
<page>
  <title>Understudy: XSLT for browsers that no longer have it</title>
  <description>One script that takes over XSLTProcessor and XML pages when a browser drops XSLT.</description>
  <script defer="defer" src="lib/xslt-polyfill.min.js" data-force=""/>
  <script type="module" src="front.js"/>
  <main>
    <section class="stage">
      <div class="wrap">
        <div class="billing">
          <h1>XSLT is leaving the browser. <em>The show goes on.</em></h1>
          <p class="lede">Understudy is one script that steps in when a browser has no XSLT. Your
            stylesheets and your code stay as they are.</p>
          <p class="actions">
            <a class="button primary" href="check.html">Check my stylesheet</a>
            <a class="button" href="lib/xslt-polyfill.min.js" download="">Download the script</a>
          </p>
          <p class="small"><size of="xslt-polyfill.min.js"/> gzipped, with no dependencies. It is
            not on npm or a CDN yet, so copy the file to your site.</p>
        </div>
        <div class="the-line">
          <h2>Add one line</h2>
          <div class="panel">
            <div class="bar">
              <h3>To a page that calls <code>XSLTProcessor</code></h3>
              <button class="button quiet" data-copy="" aria-label="Copy the line for HTML">Copy</button>
            </div>
            <listing><mark>&lt;script src="/xslt-polyfill.min.js">&lt;/script></mark>&lt;script src="/your-code.js">&lt;/script></listing>
          </div>
          <div class="panel">
            <div class="bar">
              <h3>Or to a feed, a sitemap, any XML page</h3>
              <button class="button quiet" data-copy="" aria-label="Copy the line for XML">Copy</button>
            </div>
            <listing>&lt;?xml-stylesheet type="text/xsl" href="feed.xsl"?>
&lt;rss version="2.0"><mark>  &lt;script xmlns="http://www.w3.org/1999/xhtml"
          src="/xslt-polyfill.min.js">&lt;/script></mark>  &lt;channel>…</listing>
          </div>
        </div>
      </div>
    </section>

    <section class="ways wrap">
      <p class="eyebrow">Choose your way</p>
      <h2>What can you change?</h2>
      <ways-in/>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">A working example</p>
        <h2>It is on stage right now</h2>
        <p>This table is an XML file and an XSLT 1.0 stylesheet, put together in your browser by
          Understudy’s <code>XSLTProcessor</code>. Choose a heading, and the stylesheet runs again
          with another parameter.</p>
        <p id="native" class="note"/>
        <sources files="catalogue.xml catalogue.xsl catalogue.ts"/>
      </div>
      <div class="panel example" id="catalogue"/>
    </section>

    <section class="wrap">
      <p class="eyebrow">What it covers</p>
      <h2>The same part, and a few more</h2>
      <div class="roles">
        <article>
          <h3>Scripts that transform</h3>
          <p><code>XSLTProcessor</code> keeps its methods, and follows Chrome’s results. A browser
            that still has its own goes on using that.</p>
          <a href="check.html">Compare the two on your files</a>
        </article>
        <article>
          <h3>XML as a page</h3>
          <p>A file with <code>&lt;?xml-stylesheet?></code> becomes a web page again, at the
            same address. If it fails, you see the file and the line.</p>
          <a href="examples/feed.xml">Open a styled feed</a>
        </article>
        <article>
          <h3>What browsers never had</h3>
          <p>XSLT 3.0, XPath 3.1 and reactive bindings come in
            <a href="lib/understudy.min.js" download="">understudy.min.js</a>
            (<size of="understudy.min.js"/> gzipped). The Node package adds XQuery and a command.</p>
          <a href="playground.html">Try them in the playground</a>
        </article>
      </div>
    </section>
  </main>
</page>
