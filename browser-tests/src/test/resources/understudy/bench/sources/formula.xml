<math xmlns="http://www.w3.org/1998/Math/MathML" display="block">
<!--repeat 4-->
<mstack>
<mscarries><mn>1</mn><none/><mn>1</mn><none/></mscarries>
<mn>4#27</mn>
<msrow><mo>+</mo><mn>8#5</mn></msrow>
<msline/>
<mn>5#52</mn>
</mstack>
<mrow dir="rtl"><mfrac><mrow><mo>-</mo><mi>b</mi><mo>+</mo><msqrt><msup><mi>b</mi><mn>2</mn></msup><mo>-</mo><mn>#</mn></msqrt></mrow><mi>a</mi></mfrac></mrow>
<!--end-->
</math>
