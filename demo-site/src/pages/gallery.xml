<?xml version="1.0" encoding="UTF-8"?>
<page>
  <title>Gallery · Understudy</title>
  <description>Seven small examples of XSLT and XPath, each running live beside its source.</description>
  <script defer="defer" src="lib/understudy.min.js" data-force=""/>
  <script type="module" src="gallery.js"/>
  <main>
    <section class="wrap opening">
      <h1>Gallery</h1>
      <p class="lede">Seven small pieces, each running in your browser beside its source. The
        theatre in them, and its prices, are sample data.</p>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">XML page</p>
        <h2>A styled feed</h2>
        <p>Feed readers get RSS, and people get a page. One <code>script</code> element keeps it so
          in a browser without XSLT.</p>
        <p><a href="examples/feed.xml">Open feed.xml</a></p>
        <sources files="feed.xml feed.xsl xml-page.xsl"/>
      </div>
      <iframe class="panel" id="feed" src="examples/feed.xml" title="The feed"/>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">XML page</p>
        <h2>A readable sitemap</h2>
        <p>The file that crawlers read, sorted by priority. Its stylesheet imports the same frame
          as the feed’s.</p>
        <p><a href="examples/sitemap.xml">Open sitemap.xml</a></p>
        <sources files="sitemap.xml sitemap.xsl"/>
      </div>
      <iframe class="panel" id="sitemap" src="examples/sitemap.xml" title="The sitemap"/>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">XSLTProcessor</p>
        <h2>A sortable catalogue</h2>
        <p>Each heading sets two parameters, and <code>xsl:sort</code> does the rest. The script is
          just what you would write for native XSLT.</p>
        <p><a href="playground.html#example=catalogue">Edit the catalogue in the playground</a></p>
        <sources files="catalogue.xml catalogue.xsl catalogue.ts"/>
      </div>
      <div class="panel example" id="catalogue"/>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">XSLT 1.0</p>
        <h2>An SVG chart</h2>
        <p>The catalogue again, drawn with nothing but templates and arithmetic.</p>
        <p><a href="playground.html#example=chart">Edit the chart in the playground</a></p>
        <sources files="chart.xsl chart.ts"/>
      </div>
      <div class="panel example" id="chart"/>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">XSLT 3.0</p>
        <h2>Grouping</h2>
        <p><code>xsl:for-each-group</code> shelves a flat list of plays, straight from the
          <code>.xsl</code> file and with no compile step.</p>
        <p><a href="playground.html#example=grouping">Edit the grouping in the playground</a></p>
        <sources files="plays.xml grouping.xsl grouping.ts"/>
      </div>
      <div class="panel example" id="grouping"/>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">XPath 3.1</p>
        <h2>Custom functions</h2>
        <p>Any JavaScript function can be called from XPath. These two lend it the browser’s
          knowledge of money and lists.</p>
        <sources files="functions.ts"/>
      </div>
      <div class="panel example" id="functions">
        <label>Locale
          <select autocomplete="off">
            <option value="en-GB">English</option>
            <option value="de-DE" lang="de">Deutsch</option>
            <option value="fr-FR" lang="fr">Français</option>
          </select>
        </label>
        <output class="display"/>
      </div>
    </section>

    <section class="act wrap">
      <div>
        <p class="eyebrow">Bindings</p>
        <h2>A reactive form</h2>
        <p>The controls write to a plain object, and the XPath in the markup follows it. There is
          not one event handler.</p>
        <sources files="booking.xml booking.ts"/>
      </div>
      <div class="panel example" id="booking"><include file="booking.xml"/></div>
    </section>
  </main>
</page>
