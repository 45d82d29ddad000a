<shop>
  <book year="1999"><title>Tides</title><price>10</price></book>
  <book year="2004"><title>Reefs</title><price>20</price></book>
  <draft/>
</shop>
