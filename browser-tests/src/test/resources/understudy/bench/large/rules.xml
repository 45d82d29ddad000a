<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <pattern abstract="true" id="unique">
    <rule context="$item"><report test="@id = preceding-sibling::*/@id"><name/> <value-of select="@id"/> is repeated</report></rule>
  </pattern>
  <!--repeat-->
  <pattern is-a="unique" id="unique{i}"><param name="item" value="line{i}"/></pattern>
  <pattern id="totals{i}">
    <rule context="form{i}">
      <let name="sum" value="sum(line{i}/xs:decimal(@amount))"/>
      <assert id="total{i}" flag="fatal" test="xs:decimal(@total) = $sum">The total is not <value-of select="$sum"/>.</assert>
      <assert id="date{i}" flag="fatal" test="@date castable as xs:date">A <name/> needs a date.</assert>
    </rule>
    <rule context="form{i}/line{i}">
      <assert id="id{i}" flag="warning" test="matches(@id, '^\d+$')">An ID should be a number.</assert>
      <report id="free{i}" test="@amount = 0">Line <value-of select="@id"/> is free.</report>
    </rule>
  </pattern>
  <!--repeat-->
</schema>
