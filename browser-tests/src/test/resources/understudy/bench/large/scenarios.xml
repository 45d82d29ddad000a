<x:description xmlns:x="http://www.jenitennison.com/xslt/xspec" xmlns:f="urn:f" stylesheet="orders.xsl">
  <!--repeat-->
  <x:scenario label="Order {i}">
    <x:scenario label="as a table row">
      <x:context><order id="{i}"><item price="2.50" count="4">Gasket</item></order></x:context>
      <x:expect label="has its cells"><tr id="o{i}"><td>Gasket</td><td>10.00</td></tr></x:expect>
      <x:expect label="has two of them" test="count($x:result/td) = 2"/>
    </x:scenario>
    <x:scenario label="its total">
      <x:call function="f:total"><x:param select="{i}"/><x:param select="2.5"/></x:call>
      <x:expect label="is the product" select="{i} * 2.5"/>
    </x:scenario>
  </x:scenario>
  <!--repeat-->
</x:description>
