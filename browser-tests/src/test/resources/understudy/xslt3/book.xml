<book xmlns="http://docbook.org/ns/docbook" xmlns:xlink="http://www.w3.org/1999/xlink" version="5.2" xml:lang="en">
  <info>
    <title>Cities</title>
    <author><personname><firstname>Ada</firstname><surname>Byron</surname></personname></author>
    <pubdate>2024-07-05</pubdate>
    <copyright><year>2022</year><year>2023</year><holder>Nobody</holder></copyright>
  </info>
  <preface><title>Preface</title><para>See <xref linkend="west"/>.</para></preface>
  <part>
    <title>Places</title>
    <chapter xml:id="west">
      <title>West</title>
      <para>New York<indexterm><primary>New York</primary></indexterm> is near
        Newark<indexterm><primary>Newark</primary><secondary>airport</secondary></indexterm>.
        <footnote><para>A <emphasis>note</emphasis>.</para></footnote></para>
      <indexterm xml:id="range" class="startofrange"><primary>ports</primary></indexterm>
      <section>
        <title>Numbers</title>
        <para><indexterm><primary sortas="forty">42nd Street</primary></indexterm>
          <indexterm><primary>Big Apple</primary><see>New York</see></indexterm>
          <indexterm><primary>newark</primary><seealso>ports</seealso></indexterm>
          A <glossterm linkend="port">port</glossterm> <citation>Atlas</citation>.</para>
        <orderedlist numeration="lowerroman"><listitem><para>One</para></listitem></orderedlist>
        <table xml:id="t"><title>Spans</title>
          <tgroup cols="3">
            <colspec colwidth="1*"/><colspec colwidth="1*"/><colspec colwidth="1*"/>
            <tbody>
              <row><entry morerows="1">a</entry><entry>b</entry><entry>c</entry></row>
              <row><entry>d</entry><entry>e</entry></row>
            </tbody>
          </tgroup>
        </table>
        <programlisting linenumbering="numbered">first &lt; line
  second line</programlisting>
      </section>
      <indexterm startref="range" class="endofrange"/>
    </chapter>
    <chapter>
      <title>East</title>
      <para>Zürich<indexterm significance="preferred"><primary>Zürich</primary></indexterm>,
        Évora<indexterm><primary>Évora</primary></indexterm> and
        Essen<indexterm><primary>Essen</primary><secondary>Ruhr</secondary><tertiary>coal</tertiary></indexterm>
        <indexterm><primary>#hash</primary></indexterm> are in <xref linkend="t"/>.</para>
    </chapter>
  </part>
  <glossary><glossentry xml:id="port"><glossterm>port</glossterm><glossdef><para>A harbour.</para></glossdef></glossentry></glossary>
  <bibliography><bibliomixed><abbrev>Atlas</abbrev> <title>An atlas</title>.</bibliomixed></bibliography>
  <appendix><title>More</title><para>Essen<indexterm><primary>Essen</primary></indexterm></para></appendix>
  <index/>
</book>
