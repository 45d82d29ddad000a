<article lang="en">
<articleinfo><title>Keeping bees</title></articleinfo>
<!--repeat 8-->
<section id="part#">
<title>Month #</title>
<para>Open the hive on a <emphasis>warm</emphasis> day, and note what you see in <filename>hive#.txt</filename>.<footnote><para>Above 15 degrees.</para></footnote> See also <xref linkend="part1"/>.</para>
<itemizedlist><listitem><para>Find the queen.</para></listitem><listitem><para>Count the frames of <quote>brood</quote>.</para></listitem></itemizedlist>
<table><title>Weights</title><tgroup cols="2"><thead><row><entry>Hive</entry><entry>Kilograms</entry></row></thead><tbody><row><entry>East</entry><entry>2#</entry></row><row><entry>West</entry><entry>3#</entry></row></tbody></tgroup></table>
<note><para>Wear a veil.</para></note>
<programlisting>weigh --hive #</programlisting>
</section>
<!--end-->
</article>
