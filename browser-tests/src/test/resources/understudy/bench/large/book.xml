<book xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink" version="5.0">
  <info><title>A Field Guide to Pumps</title><pubdate>2024-05-01</pubdate></info>
  <!--repeat-->
  <chapter xml:id="c{i}">
    <title>Pump {i}</title>
    <para>This chapter is about <emphasis>pump {i}</emphasis>, whose parts are in <xref linkend="t{i}"/>.<footnote><para>See also <link xlink:href="https://example.org/{i}">the maker's page</link>.</para></footnote></para>
    <section xml:id="s{i}">
      <title>Installing</title>
      <para>Close the <literal>inlet</literal> valve, and run <command>pumpctl</command> with <option>--prime</option>. The basics are in <xref linkend="c1"/>.</para>
      <orderedlist>
        <listitem><para>Bolt the <phrase>base plate</phrase> down.</para></listitem>
        <listitem><para>Align the shaft to within <quote>a hair</quote>.</para></listitem>
        <listitem><para>Fill the casing.</para></listitem>
      </orderedlist>
      <programlisting>pumpctl --prime {i}
pumpctl --start {i}
pumpctl --status</programlisting>
      <note><para>Never run it dry.</para></note>
    </section>
    <section>
      <title>Parts</title>
      <table xml:id="t{i}">
        <title>Parts of pump {i}</title>
        <tgroup cols="3">
          <thead><row><entry>Part</entry><entry>Material</entry><entry>Count</entry></row></thead>
          <tbody>
            <row><entry>Impeller</entry><entry morerows="1">Bronze</entry><entry>1</entry></row>
            <row><entry>Wear ring</entry><entry>2</entry></row>
            <row><entry>Seal</entry><entry>Carbon</entry><entry>2</entry></row>
          </tbody>
        </tgroup>
      </table>
      <variablelist>
        <varlistentry><term>Head</term><listitem><para>The height to which it lifts, as set in <xref linkend="s{i}"/>.</para></listitem></varlistentry>
      </variablelist>
    </section>
  </chapter>
  <!--repeat-->
</book>
