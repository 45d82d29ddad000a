<?xml-stylesheet type="text/xsl" href="main.xsl"?>
<list xmlns:p="urn:p"><item kind="a" price="1200">zebra</item><item p:id="1" price="3">ärende</item></list>
