<?xml version="1.0" encoding="UTF-8"?>
<page>
  <title>Playground · Understudy</title>
  <description>Write XSLT 1.0, XSLT 3.0, XPath or XQuery, and see the result as you type.</description>
  <script type="module" src="playground.js"/>
  <main>
    <div class="toolbar wrap">
      <h1>Playground</h1>
      <choices name="language" label="Language">
        <choice value="xslt1">XSLT 1.0</choice>
        <choice value="xslt3">XSLT 3.0</choice>
        <choice value="xpath">XPath</choice>
        <choice value="xquery">XQuery</choice>
      </choices>
      <p id="notice" class="small" role="status"/>
      <button id="share" class="button">Share a link</button>
    </div>
    <div class="workbench wrap">
      <section class="panel">
        <div class="bar"><h2 id="program-title">Stylesheet</h2><code id="program-name"/></div>
        <div id="program" class="editor"/>
      </section>
      <section class="panel result">
        <div class="bar">
          <h2>Result</h2>
          <choices name="view" label="Show the result">
            <choice value="page">As a page</choice>
            <choice value="text">As source</choice>
          </choices>
        </div>
        <p id="failure" class="failure" role="alert"/>
        <result-frame id="page" title="The result as a page"/>
        <div id="text" class="editor" hidden="hidden"/>
        <pre id="messages" class="messages" tabindex="0"/>
        <div class="bar small"><span id="status">Starting…</span><span>Scripts in a result do not run.</span></div>
      </section>
      <section class="panel">
        <div class="bar"><h2>Source</h2><code id="source-name"/></div>
        <div id="source" class="editor"/>
      </section>
    </div>
  </main>
</page>
