<r xmlns="urn:mpeg:mpeg7:schema:2001" xmlns:k="urn:mpeg:mpeg7:schema:2001" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z" v="1">
 <values><i>-12345678901234567890</i><u>7</u><d>1.50</d><f>2.5</f><g>1e-7</g><t>true</t><h>0AFF</h><y>AAEC</y><e>green</e><l>1 2 30</l><n>red</n><w>PT1.5S</w><c>2026-03-14</c><q>a b</q><p>2026-03-14T09:26:00:5F25</p><s>PT1M30S</s><m unit="km">4</m></values>
 <shelf id="1" k:mark="urn:a">
  <item id="a" x="10"><price>2.50</price><item><price>1</price></item></item>
  <item id="b" xsi:type="Book"><price>12.00</price><title>Tides of the northern harbours</title></item>
  <warning>Mind <b>the</b> step</warning>
 </shelf>
 <set><b>é</b><a>1</a></set>
</r>
<r xmlns="urn:mpeg:mpeg7:schema:2001" xmlns:k="urn:mpeg:mpeg7:schema:2001" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:01Z" v="1">
 <values><i>-12345678901234567890</i><u>8</u><d>1.75</d><f>2.5</f><g>1e-7</g><t>false</t><h>0AFF</h><y>AAEC</y><e>blue</e><l>1 3 30</l><n>5</n><w>PT2.5S</w><c>2026-03-15</c><q>a b</q><p>2026-03-14T09:26:01:5F25</p><s>PT1M31S</s><m>4</m></values>
 <shelf id="1" k:mark="urn:a">
  <item id="a" x="13"><price>2.50</price><item><price>1</price></item></item>
  <item id="c" xsi:type="Plain"><price>3</price></item>
  <item id="b" xsi:type="Book"><price>12.00</price><title>Tides of the southern harbours</title></item>
  <warning>Mind <b>the</b> step</warning>
 </shelf>
 <shelf id="2"><item xsi:nil="true" x="1"/><note/></shelf>
 <set><b>é</b><a>1</a></set>
</r>
<r xmlns="urn:mpeg:mpeg7:schema:2001" xmlns:k="urn:mpeg:mpeg7:schema:2001" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:02Z" v="1">
 <values><i>-12345678901234567890</i><u>8</u><d>1.75</d><f>2.5</f><g>1e-7</g><t>false</t><h>0AFF</h><y>AAEC</y><e>blue</e><l>1 3 30</l><n>5</n><w>PT2.5S</w><c>2026-03-15</c><q>a b</q><p>2026-03-14T09:26:01:5F25</p><s>PT1M31S</s><m>4</m></values>
 <shelf id="1">
  <item id="c" xsi:type="Plain"><price>3</price></item>
  <item id="b" xsi:type="Book"><price>12.00</price><title>Tides of the southern harbours</title></item>
 </shelf>
 <shelf id="2"><item xsi:nil="true" x="1"/><note/></shelf>
 <open k:mark="urn:b"><note>n</note></open>
</r>
