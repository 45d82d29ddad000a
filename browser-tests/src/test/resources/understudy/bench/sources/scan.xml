<nmaprun scanner="nmap" args="nmap -A -oX scan.xml 192.0.2.0/28" start="1700000000" startstr="Tue Nov 14 22:13:20 2023" version="7.93" xmloutputversion="1.05">
<scaninfo type="syn" protocol="tcp" numservices="1000" services="1-1000"/>
<verbose level="0"/>
<debugging level="0"/>
<!--repeat 12-->
<host starttime="1700000001" endtime="1700000042">
<status state="up" reason="echo-reply" reason_ttl="63"/>
<address addr="192.0.2.#" addrtype="ipv4"/>
<hostnames><hostname name="host#.example" type="PTR"/></hostnames>
<ports>
<extraports state="closed" count="996"><extrareasons reason="reset" count="996"/></extraports>
<port protocol="tcp" portid="22"><state state="open" reason="syn-ack" reason_ttl="63"/><service name="ssh" product="OpenSSH" version="9.#p1" extrainfo="protocol 2.0" method="probed" conf="10"/></port>
<port protocol="tcp" portid="25"><state state="filtered" reason="no-response" reason_ttl="0"/><service name="smtp" method="table" conf="3"/></port>
<port protocol="tcp" portid="80"><state state="open" reason="syn-ack" reason_ttl="63"/><service name="http" product="nginx" version="1.22.#" method="probed" conf="10"/><script id="http-title" output="Welcome to host #"/></port>
<port protocol="tcp" portid="443"><state state="open" reason="syn-ack" reason_ttl="63"/><service name="https" product="nginx" tunnel="ssl" method="probed" conf="10"/></port>
</ports>
<os><portused state="open" proto="tcp" portid="22"/><osmatch name="Linux 5.#" accuracy="96" line="67000"><osclass type="general purpose" vendor="Linux" osfamily="Linux" osgen="5.X" accuracy="96"/></osmatch></os>
<uptime seconds="8640#" lastboot="Mon Nov 13 22:13:20 2023"/>
<distance value="2"/>
<trace port="80" proto="tcp"><hop ttl="1" ipaddr="192.0.2.254" rtt="0.4#"/><hop ttl="2" ipaddr="192.0.2.#" rtt="0.9#"/></trace>
<times srtt="900" rttvar="120" to="100000"/>
</host>
<!--end-->
<runstats><finished time="1700000060" timestr="Tue Nov 14 22:14:20 2023" elapsed="60.1" summary="16 IP addresses (12 hosts up) scanned" exit="success"/><hosts up="12" down="4" total="16"/></runstats>
</nmaprun>
