<h:html xmlns="http://www.w3.org/2002/xforms" xmlns:h="http://www.w3.org/1999/xhtml" xmlns:jr="http://openrosa.org/javarosa">
<h:head>
<h:title>Household survey</h:title>
<model>
<instance><data id="survey"><!--repeat 10--><name#/><age#/><water#/><!--end--><meta><instanceID/></meta></data></instance>
<!--repeat 10-->
<bind nodeset="/data/name#" type="string" required="true()"/>
<bind nodeset="/data/age#" type="int" constraint=". &lt; 130" jr:constraintMsg="That is too old."/>
<bind nodeset="/data/water#" type="select1" relevant="/data/age# &gt; 17"/>
<!--end-->
</model>
</h:head>
<h:body>
<!--repeat 10-->
<group>
<label>Person #</label>
<input ref="/data/name#"><label>Name</label><hint>As it is usually written</hint></input>
<input ref="/data/age#"><label>Age</label></input>
<select1 ref="/data/water#"><label>Source of water</label><item><label>Tap</label><value>tap</value></item><item><label>Well</label><value>well</value></item><item><label>River</label><value>river</value></item></select1>
</group>
<!--end-->
</h:body>
</h:html>
