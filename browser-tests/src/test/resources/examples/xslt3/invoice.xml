<invoice><price>10</price><price>20</price></invoice>
