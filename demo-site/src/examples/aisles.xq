declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:method "html";

<table>
  <caption>{ string(/catalogue/@title) }, by aisle</caption>
  <tr><th>Aisle</th><th>Products</th><th>Total</th></tr>
  {
    for $product in //product
    group by $aisle := $product/@aisle
    let $total := sum($product/@price)
    order by $total descending
    return
      <tr>
        <td>{ $aisle }</td>
        <td>{ string-join($product, "; ") }</td>
        <td>{ format-number($total, "£#,##0.00") }</td>
      </tr>
  }
</table>
