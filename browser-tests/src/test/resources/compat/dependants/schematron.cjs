// Validates an order, and prints what the rules have to say.
const { Schema, registerCustomXPathFunction } = require('node-schematron');

const name = { namespaceURI: 'urn:shop', localName: 'limit' };
registerCustomXPathFunction(name, [], 'xs:double', () => 1_500_000);

const schema = Schema.fromString(`<schema xmlns="http://purl.oclc.org/dsdl/schematron">
  <ns prefix="s" uri="urn:shop"/>
  <let name="lines" value="count(//s:line)"/>
  <phase id="totals"><active pattern="sums"/></phase>
  <pattern id="sums">
    <rule context="s:order">
      <let name="total" value="sum(s:line/(@price * @count))"/>
      <assert id="limit" test="$total le s:limit()"><name/> comes to <value-of select="$total"/></assert>
      <report test="$lines gt 1"><value-of select="$lines"/> lines, <value-of select="sum(*/@price)"/></report>
    </rule>
  </pattern>
  <pattern>
    <rule context="s:line[@code]"><assert test="matches(@code, '^[A-Z]\\d+$')">bad code <value-of select="@code"/></assert></rule>
    <rule context="s:line"><let name="line"/><report test="$line/@count = 2">no code in <name path=".."/></report></rule>
  </pattern>
</schema>`);

const order = `<order xmlns="urn:shop">
  <line code="x1" price="1250000" count="1"/><line price="300000.5" count="2"/>
</order>`;
for (const phaseId of [undefined, 'totals']) {
  for (const { assertId, isReport, message } of schema.validateString(order, { phaseId }))
    console.log(assertId, isReport, message);
}
