<icestats>
<admin>radio@example.org</admin>
<host>radio.example</host>
<listeners>120</listeners>
<server_id>Icecast 2.4.4</server_id>
<!--repeat 8-->
<source mount="/channel#.ogg">
<bitrate>128</bitrate>
<genre>Jazz</genre>
<listener_peak>4#</listener_peak>
<listeners>1#</listeners>
<server_description>Music through the night, on channel #</server_description>
<server_name>Channel #</server_name>
<server_type>application/ogg</server_type>
<server_url>https://radio.example/#</server_url>
<stream_start>Tue, 14 Nov 2023 22:13:20 +0000</stream_start>
<artist>The House Band</artist>
<title>Take #</title>
</source>
<!--end-->
</icestats>
