<?xml version="1.0" encoding="UTF-8"?>
<catalogue>
  <product><name>Spotlight</name><price>1249.5</price></product>
  <product><name>Greasepaint</name><price>8</price></product>
  <product><name>Prompt book</name><price>24.9</price></product>
</catalogue>
