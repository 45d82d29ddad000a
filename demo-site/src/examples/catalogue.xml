<?xml version="1.0" encoding="UTF-8"?>
<catalogue title="The prop shop">
  <column>Product</column><column>Aisle</column><column>Price</column>
  <product aisle="Lighting" price="1249.5">Follow spot</product>
  <product aisle="Make-up" price="8">Greasepaint</product>
  <product aisle="Props" price="24.9">Prompt book</product>
  <product aisle="Props" price="62">Skull, resin</product>
  <product aisle="Scenery" price="840">Velvet curtain</product>
  <product aisle="Lighting" price="135">Ghost light</product>
  <product aisle="Scenery" price="310">Thunder sheet</product>
</catalogue>
