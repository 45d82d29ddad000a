declare variable $year as xs:integer external := 2000;
count(//*[@year >= $year])
