<?xml version="1.0" encoding="UTF-8"?>
<page>
  <title>Check my stylesheet · Understudy</title>
  <description>Run your own XML and XSLT in the browser, beside its native XSLT. Nothing is uploaded.</description>
  <script type="module" src="check.js"/>
  <main>
    <section class="intake wrap">
      <div>
        <h1>Check my stylesheet</h1>
        <p class="lede">See what Understudy makes of your own files. If this browser still has XSLT,
          you get both results side by side. It is also a viewer for local XML.</p>
        <p class="note">Nothing leaves your machine: the files are read by this tab, and never uploaded.</p>
      </div>
      <div id="drop" class="drop">
        <h2>Drop files or a folder here</h2>
        <p>The XML, its stylesheet, and whatever they import.</p>
        <p class="actions">
          <label class="button primary">Choose files<input id="files" type="file" multiple="multiple"/></label>
          <label class="button">Choose a folder<input id="folder" type="file" webkitdirectory=""/></label>
          <button id="sample" class="button quiet">Try a sample</button>
        </p>
      </div>
    </section>
    <section class="report wrap">
      <form id="choice" class="fields" hidden="hidden">
        <label>XML document<select id="document"/></label>
        <label>Stylesheet<select id="stylesheet"/></label>
        <label>Run as
          <select id="language" autocomplete="off">
            <option value="xslt1">XSLT 1.0, as browsers did</option>
            <option value="xslt3">XSLT 3.0</option>
          </select>
        </label>
        <p class="tally"><span id="count" class="small"/> <button type="button" id="clear" class="button quiet">Start again</button></p>
      </form>
      <div id="verdict" class="verdict" role="status"/>
      <div id="sides" class="sides" hidden="hidden">
        <section class="panel">
          <div class="bar"><h2>Understudy</h2><span id="our-time" class="small"/></div>
          <result-frame id="our-page" title="Understudy’s result"/>
        </section>
        <section class="panel" id="native-side">
          <div class="bar"><h2>This browser’s XSLT</h2><span id="native-time" class="small"/></div>
          <result-frame id="native-page" title="This browser’s result"/>
        </section>
        <p class="small proviso">Scripts in a result do not run here, and nothing is fetched from other sites.</p>
      </div>
      <table id="differences" class="differences" hidden="hidden">
        <caption>Differences, node by node</caption>
        <thead><tr><th scope="col">Understudy</th><th scope="col">This browser’s XSLT</th></tr></thead>
        <tbody id="difference-rows"/>
      </table>
      <pre id="messages" class="messages panel" tabindex="0"/>
    </section>
  </main>
</page>
