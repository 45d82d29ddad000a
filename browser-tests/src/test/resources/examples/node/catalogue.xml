<catalogue><item/><item/></catalogue>
