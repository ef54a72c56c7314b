<r xmlns:p="urn:p" xmlns:q="urn:q">.5

  <a y="1E3"> <item>&#13;
<a x=" ">
        <!-- note --> 
	<a>
		 http://example.org/item/1473
        </a>
        <?go?> 
	</a>
      <?style a="b"?>
    </item>&#13;
<été q:m="P0Y0M1DT0.0S" href="1687 37 1724 0 0 0 -37">
		 <a y="PT2S" xml:lang="999 29 1028 0 0 0 -29 " q:m="123456789012345678901234567890" xmlns:unused="urn:d">
        829 
	</a>
		 <item time="1671" y="http://example.org/item/235" x="1188 24 1212 0 0 0 -24 "></item><p:a y="282 35 317 0 0 0 -35 ">
      </p:a>
      <b href="332" y="-1538.23"> <item p:k="2026-03-14T09:20:20Z" y="1479">1951.59</item>
        <item x="5."></item>
      </b>
      <a time="a &#60; b &#38; &#34;c&#34; ]]&#62;" q:m="http://example.org/item/1220" href="710">
        <a href="612">
        </a>
        <a x="327 46 373 0 0 0 -46 ">
          <item time="http://example.org/item/815">2026-03-14T09:11:29Z</item>
		 <item xml:lang="red" time="http://example.org/item/1800" xmlns="urn:d">2026-03-14T09:13:38Z</item>
          <!-- note --> <a href="http://example.org/item/830" q:m="http://example.org/item/299" xml:lang="http://example.org/item/1590">
            <![CDATA[ ]]>
          </a>
<a y="the quick brown fox" time=" 12 ">58</a>

  <q:c id="839.29">-1542.22</q:c>
          <p:a xml:lang="-1934.50" q:m="0" xmlns:unused="urn:d"></p:a>
          <a>12:30:00+01:00</a>
          <item p:k=" " href="-0" id="café 日本 𝄞">
            2026-01-01T00:00:00.500Z
          </item>
        </a>&#13;
<été q:m="0FB7A1C2D3E4F5061728" time="http://example.org/item/1890"></été>
        <p:a time=""></p:a>
        <q:c q:m="-1.5e-07" id="611" x=""></q:c> </a> </été>
  </a>
</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <q:c p:k="1929" href="http://example.org/item/448" y="-1658.36">
    <a id="1072" xml:lang="http://example.org/item/748">1993 33 2026 0 0 0 -33</a>
    <a href="123456789012345678901234567890" time="2026-03-14T09:15:49Z"></a>
    <q:c p:k="1866"></q:c>
    http://example.org/item/1176
  </q:c>
  <q:c href="http://example.org/item/1248" y="2026-03-14T09:50:47Z" x="-736.52">

  <b p:k="p:name" q:m=" "></b>
		 <item>
    </item>
  </q:c>
  <item p:k="1003.37">
    <b y="-1226.39" x="1674" xml:lang="1669 17 1686 0 0 0 -17">1549 24 1573 0 0 0 -24</b>
    <q:c>
      <a time="INF" id="2026-01-01T00:00:00.500Z">the quick brown fox</a>
    </q:c> 
	<q:c id="2026-03-14T09:27:44Z" p:k="P0Y0M1DT0.0S" y="2026-03-14T09:56:46Z" xmlns:p="urn:q">café 日本 𝄞</q:c> 
	</item>
  <a xml:lang="http://example.org/item/62">
    <q:c x="INF" y=" 12 " q:m="2026-03-14T09:57:49Z">1911 48 1959 0 0 0 -48 </q:c></a>
  <été>
  </été>
  <été>
  </été>
  <item q:m="710" xml:lang="0">
    <q:c time="2026-03-14T09:25:33Z" id="+007"> </q:c>
    <item p:k="http://example.org/item/523" y=" 12 " id="http://example.org/item/1498">
    </item>
    <item href="café 日本 𝄞" q:m="1384">-0</item>
  </item>

  <été x="12:30:00+01:00">
    <p:a y="1323.11">
    </p:a><a href="999 38 1037 0 0 0 -38 " x="0">5.</a>
    <b time="1849.29"> </b>

  </été>
  <a id="2026-03-14T09:51:32Z" x="http://example.org/item/899"> </a>
</r>
<?xml version="1.0"?>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <!---->
  <a></a>
  <item p:k=" 12 ">
    1049
    <?style a="b"?>
    <été>0FB7A1C2D3E4F5061728</été>
    <a xml:lang="1881.58" x="http://example.org/item/1836">1652</a>
    <q:c xml:lang="2026-03-14T09:50:18Z">café 日本 𝄞</q:c>
		 </item>
  <item id="café 日本 𝄞">
    <p:a time="1898" href="http://example.org/item/816">
    </p:a><p:a id="http://example.org/item/1387" x="1729 38 1767 0 0 0 -38">-1856.45</p:a>
    <a time="2026-03-14T09:28:40Z">2026-03-14T09:22:24Z</a>&#13;
http://example.org/item/1948
  </item>
  <item q:m="748 24 772 0 0 0 -24" xml:lang="2026-03-14T09:49:40Z" href="768 20 788 0 0 0 -20 "></item>
  <item q:m="431.35" x="12:30:00+01:00">
    <b p:k="line&#10;&#9;break&#13;" href="933" x=".5"></b>
		 2026-03-14T09:44:55Z
<b time="2026-03-14T09:56:59Z" xml:lang="2026-03-14T09:43:59Z">
    </b>
    <b xml:lang="INF">
    </b>
  </item>
  <été x="http://example.org/item/1145" id="1354 44 1398 0 0 0 -44" xmlns:unused="urn:d">2026-03-14</été>
  <a x="-1.5e-07" y="http://example.org/item/702">-1.5e-07</a>
  <p:a xml:lang="SGVsbG8sIHdvcmxkIQ==" time="1873.18"><q:c xml:lang="846">487.59</q:c>
    <p:a id="2026-03-14T09:24:41Z" x="2026-03-14T09:35:41Z" y="http://example.org/item/67">
      <a>
      </a>
      <a time="2026-03-14T09:31:39Z" id="http://example.org/item/1584"></a>
    </p:a>
    2026-03-14
    <p:a xml:lang="P0Y0M1DT0.0S"></p:a>
    <a time="+007" y="631 14 645 0 0 0 -14">
    </a>
    <a href="http://example.org/item/210">SGVsbG8sIHdvcmxkIQ==</a>
  </p:a><item p:k="67.29" xml:lang="2026-03-14T09:20:19Z" time="1011"> </item>
</r><!-- last -->
<?lead x?><r xmlns:p="urn:p" xmlns:q="urn:q">
  <item p:k="0">
<a href="the quick brown fox" p:k="2026-02-28T24:00:00"></a>
  </item>
  <?go?>
  <item xml:lang="-1.5e-07" p:k="1491 57 1548 0 0 0 -57 " href="2026-03-14T09:39:38Z">
    <q:c x="226 48 274 0 0 0 -48">http://example.org/item/1064</q:c>
  </item>
  <a time="http://example.org/item/1421" xml:lang="-848.17">
    <p:a id="PT2S" y="SGVsbG8sIHdvcmxkIQ=="></p:a>
  </a>
  <p:a xml:lang="1915 21 1936 0 0 0 -21" href="2026-03-14T09:26:42Z" time="342"> <b></b> <été y="SGVsbG8sIHdvcmxkIQ==">123456789012345678901234567890</été>
    <a xml:lang=" 12 " p:k="12:30:00+01:00">1371.31</a>&#13;
</p:a> 
	<été q:m="1E3" xml:lang="http://example.org/item/1834" y="1578" xmlns="urn:d">

  </été>
  <q:c time="12:30:00+01:00" q:m="INF" p:k="730" xmlns:unused="urn:d">
<item p:k="413 30 443 0 0 0 -30" id="true" time="red"></item>
<été xml:lang="-778.49" x="2026-03-14T09:35:52Z">
      <a q:m="http://example.org/item/1607">
        <p:a p:k="-1.5e-07" xml:lang="1993">P0Y0M1DT0.0S</p:a>
        <item id="the quick brown fox" q:m="2026-03-14T09:31:30Z"></item>
        <p:a time="152 43 195 0 0 0 -43" q:m="5.">2026-03-14T09:44:53Z</p:a>
        <item>1.50</item>
        <![CDATA[a < b]]><été href="0FB7A1C2D3E4F5061728" id="-568.37" time=".5">
          <item x="http://example.org/item/370">the quick brown fox</item>
          <a y="+007" x="" time="123456789012345678901234567890">-1892.12</a>
        </été>
      </a>
      <été time=" 12 ">
        <été x="2026-03-14T09:36:25Z" xmlns:unused="urn:d">
          <q:c time="line&#10;&#9;break&#13;"></q:c> </été>
      </été></été>
  </q:c>
</r>
<?xml version="1.0" standalone="yes"?><!-- first --><r xmlns:p="urn:p" xmlns:q="urn:q">
  <item x="http://example.org/item/458" xml:lang="1.50" y="123456789012345678901234567890">
    <été href=" " y="PT2S" id="804 45 849 0 0 0 -45 "></été>
    <b p:k="-1622.48" q:m="http://example.org/item/1395" x="PT2S"></b>
    <a p:k="-0" time="http://example.org/item/1214"> 
	<b href="612" x="1444 50 1494 0 0 0 -50">1715.59</b>
    </a>
    <été xmlns="">
      <q:c id="1092 37 1129 0 0 0 -37 " time="2026-03-14T09:52:29Z">
        <!---->

  <item x="734" y="320 41 361 0 0 0 -41" xml:lang="http://example.org/item/1016"></item>
        <item y="1900" q:m="INF" time="2026-03-14T09:25:57Z"></item>

  <a>
          <item>
          </item><item></item>
          2026-03-14T09:33:35Z
          2026-03-14
          <été y="-1922.36" xml:lang="true" q:m="http://example.org/item/1575">1167.36</été>
        </a>&#13;
<p:a xmlns:p="urn:q">true</p:a>
        <item p:k="2026-03-14T09:46:36Z" q:m="INF" xml:lang="265 15 280 0 0 0 -15">
          <item xmlns="">
		 </item>
        </item>
        <item x="2026-03-14T09:12:22Z"></item>
      </q:c>
      <?style a="b"?>&#13;
<a q:m="2026-03-14T09:29:15Z" p:k="1382 12 1394 0 0 0 -12" y="-1794.53">
        <item x="-1.5e-07" id="-1128.48" href="148">http://example.org/item/1695</item>
        <item xmlns:p="urn:q">2026-03-14T09:43:36Z</item>
        <item>
          <a href="INF">a &#60; b &#38; &#34;c&#34; ]]&#62;</a>
        </item>
        <item time="748 37 785 0 0 0 -37" x="1408 19 1427 0 0 0 -19" y="the quick brown fox"></item>
		 </a>
      <item id="" q:m="1.50" xml:lang="café 日本 𝄞">http://example.org/item/741</item>
      <item>
      </item>
    </été></item>
</r>
<?xml version="1.0"?>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <p:a>
  </p:a>
  <b x="p:name">
    <item href="1859.57" xmlns:p="urn:q">
      <item y="2026-03-14T09:56:11Z">2026-03-14T09:44:50Z</item>
    </item>
    <a q:m="5."></a><b href="" q:m="2026-01-01T00:00:00.500Z">true</b>
    <item href="1891">
      <b href="true">
        <p:a time="1211" href="http://example.org/item/411">
		 </p:a>
      </b>
    </item>
    <item>
      <b>
      </b>
      <été>
        <item>1125 50 1175 0 0 0 -50 </item>
      </été>
    </item>
</b>
  <q:c href="59" q:m="-0">
    <a x="265.45" xml:lang="2026-03-14T09:37:10Z">
      <été x="P0Y0M1DT0.0S" time="a &#60; b &#38; &#34;c&#34; ]]&#62;" q:m="2026-03-14T09:23:46Z">
      </été><item href="http://example.org/item/1194"><p:a xml:lang="the quick brown fox" x="2026-03-14" p:k="1902 39 1941 0 0 0 -39 ">-0</p:a>
        <item id="12:30:00+01:00" x="1.50" xmlns=""></item>
      </item>
		 <été href="http://example.org/item/1466">
      </été>
    </a>
    <b xml:lang="-1558.56" p:k="223">-140.13</b>
    <?style a="b"?>
    <p:a id="493" y="119" p:k="1810">&#13;
</p:a></q:c>
  <a>12:30:00+01:00</a>
  <item id="red"></item>
  <q:c y="21 25 46 0 0 0 -25 " x="1429">452</q:c>
</r>
<?xml version="1.0"?>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <a y="1844">
  </a>
  <a>
  </a>
  <été x="http://example.org/item/1754">
    <q:c x="" p:k=" 12 ">
      <a>
<a x="1926">
          <b y="1910" time="PT2S" x="2026-03-14T09:40:29Z">-1610.18</b>
          <b></b>
        </a>
		 </a>
      <item time="2026-03-14T09:40:43Z" xml:lang="+007" y="P0Y0M1DT0.0S">
        <a id="1729 38 1767 0 0 0 -38" x="http://example.org/item/1009" href="http://example.org/item/341"></a>

  </item>
      <q:c>123456789012345678901234567890</q:c>
    </q:c>
		 </été>
  <item>
<b xml:lang="red">
      <q:c time="163.37">
        <a time="-1806.19" x="1E3" q:m="the quick brown fox">the quick brown fox</a>
        697
        <q:c id="-788.11">2026-03-14T09:21:13Z</q:c>
        <b y="-1282.43" q:m="2026-03-14T09:42:34Z">2026-03-14T09:22:47Z</b>

  <item time="p:name" xml:lang="1989" y="402"></item>

  <!-- note -->
      </q:c>
      <item></item> 
	<a>2026-03-14T09:17:32Z</a>
      <b id="http://example.org/item/444" xmlns:unused="urn:d"></b>
    </b>
  </item> 
	<a time="PT2S" y="661.36">
  </a>
  <p:a x=".5" id="-1620.44" q:m="2026-03-14">
    <été x="238 13 251 0 0 0 -13">
		 <été time="0FB7A1C2D3E4F5061728" id="768 58 826 0 0 0 -58 " xmlns:p="urn:q"> </été>
    </été>
  </p:a> </r>
<?lead x?><r xmlns:p="urn:p" xmlns:q="urn:q">
  <item id=" 12 "><item>91.57</item>
    <![CDATA[a < b]]>
    <a p:k="882" y="PT2S"></a>
    <b></b>
    
    <![CDATA[ ]]>
  </item> 
	<item xml:lang="true" href="769 50 819 0 0 0 -50" x="0FB7A1C2D3E4F5061728">
    <q:c href="http://example.org/item/1272" id="-1602.24" xmlns:unused="urn:d">red</q:c>
  </item>
  <?go?>
  <item y="1036"></item>&#13;
<b xml:lang="2026-02-28T24:00:00" q:m="1118 11 1129 0 0 0 -11" time="1471.53">
  </b>
  <a p:k="-96.38" time="292" q:m="">
		 <item xml:lang="607" p:k="http://example.org/item/1847">
      1511 25 1536 0 0 0 -25
<item x="-1016.13" xml:lang="http://example.org/item/1455" q:m="125">
        <b id="http://example.org/item/863">2026-03-14T09:55:41Z</b>
      </item>
      <b>1E3</b>&#13;
</item> 
	<item id="http://example.org/item/1679" time="2026-03-14T09:26:18Z" href="-0">2026-01-01T00:00:00.500Z</item></a>
  <q:c p:k="2026-03-14T09:15:43Z" q:m="PT2S">
    <a x="http://example.org/item/30" xmlns:p="urn:q">
      <!-- note -->
      <item>684</item>
    </a>
    <été>2026-03-14T09:10:20Z</été>

  </q:c>
  <a p:k="http://example.org/item/1402" xmlns="">1.50</a>
  <q:c time="SGVsbG8sIHdvcmxkIQ==" id="1361.19"></q:c>
  <été y="line&#10;&#9;break&#13;" xml:lang="PT2S" time="1273">
    <p:a id="1562" q:m="INF">-0</p:a></été>
  <?go?>
  <item y="1E3" id="p:name" p:k="1459"></item>
  <été>-94.32</été>
  <p:a x="http://example.org/item/1623" xmlns="">
  </p:a>
</r>
<?xml version="1.0"?>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <item>1433 33 1466 0 0 0 -33</item> 
	<item y="http://example.org/item/855" x="PT2S" xmlns:p="urn:q">
    <?style a="b"?>
<?style a="b"?>
    <!-- note -->
    <a id="0FB7A1C2D3E4F5061728" y="348">
      <p:a q:m="1961.17">SGVsbG8sIHdvcmxkIQ==</p:a>
      <q:c y="0FB7A1C2D3E4F5061728">
        <item>
          <b time="P0Y0M1DT0.0S">http://example.org/item/415</b>
          <item time="1725" p:k="-0">
            <p:a id="http://example.org/item/1480" xml:lang="a &#60; b &#38; &#34;c&#34; ]]&#62;">
              <a>&#13;
<été x="215" time="http://example.org/item/178">
<q:c></q:c>
                  <q:c q:m="697 40 737 0 0 0 -40" y="1399.51"></q:c> </été> 
	<p:a q:m="866 51 917 0 0 0 -51">INF</p:a>
              </a>
              <q:c q:m="12:30:00+01:00" p:k="1221 37 1258 0 0 0 -37 "></q:c> 
	<item p:k=" 12 "></item>
            </p:a>
            <b q:m="P0Y0M1DT0.0S" href="2026-03-14">http://example.org/item/631</b>
            <p:a y="-200.57" href="-784.21" id="12:30:00+01:00"></p:a>
          </item>
          <été>
            <b q:m="2026-02-28T24:00:00" xml:lang="1840">1159</b>
            <a></a>
            <a>http://example.org/item/1957</a>
            <q:c>912</q:c>
            <été x="1487" id="1427.41" time="café 日本 𝄞">true</été><item id="1189.24">
		 </item>
</été>
        </item>
      </q:c>
		 </a>
  </item>&#13;
</r>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <p:a>http://example.org/item/339</p:a>
  <item q:m="5." p:k="" id="+007">
    <p:a> 
	<p:a xml:lang="1616" x="1.50">http://example.org/item/1723</p:a>
		 </p:a>
    <a time="p:name" xml:lang="1007.46">

  <p:a>http://example.org/item/1530</p:a>
    </a>
    <q:c href="the quick brown fox">
      <q:c>
        <p:a id=".5" time="1858" y="-1616.22">
        </p:a>
        <item p:k="1763.44">1001.49</item>&#13;
<p:a id="1054 38 1092 0 0 0 -38" p:k="1.50">
          <q:c xml:lang="2026-03-14T09:20:47Z" time="-88.27" id="red"></q:c>
          <![CDATA[ ]]>
        </p:a>
      </q:c>
<été xmlns="">
      </été>
      <a>
      </a>
      <b q:m="358 18 376 0 0 0 -18" p:k="1386">0FB7A1C2D3E4F5061728</b>
<item x="1E3" time="INF"></item>
      <?go?>
      <b>

  <été>
          <a p:k="http://example.org/item/200" href="red" xml:lang="p:name">
            <item id="2026-03-14T09:52:58Z" href="610"></item><item>255.30</item>
            <a y="true"></a>
          </a>
          <b href="2026-03-14T09:46:30Z" xmlns="">1E3</b>&#13;
<été xml:lang="866" y="2026-03-14" id="INF">
          </été>
<item>
          </item>
        </été>
      </b>
    </q:c>
  </item>
</r>
<?xml version="1.0" standalone="yes"?><!-- first --><r xmlns:p="urn:p" xmlns:q="urn:q">&#13;
<item>&#13;
<item p:k="1981.19" xml:lang="1319 12 1331 0 0 0 -12" xmlns:unused="urn:d">
      <été q:m="1159.50" time="red" xmlns:unused="urn:d"></été>
    </item><p:a x="-576.18">
    </p:a>
</item> 
	<b time="1013.45" p:k="1377.50">
    <q:c q:m="1022" href="">true</q:c>
    red
    <p:a href="1001 33 1034 0 0 0 -33" time="-1784.28">
      <été q:m="SGVsbG8sIHdvcmxkIQ==" xml:lang="http://example.org/item/1746" href="2026-03-14T09:14:16Z">INF</été>
      <q:c id="1738 34 1772 0 0 0 -34" href="0FB7A1C2D3E4F5061728">
        933 32 965 0 0 0 -32 </q:c>
      <item></item>
      <item p:k="http://example.org/item/1687" q:m="148 59 207 0 0 0 -59" id="1159" xmlns="">657 45 702 0 0 0 -45 </item>
    </p:a>
  </b>&#13;
<a p:k="http://example.org/item/540" xmlns="urn:d">
    <q:c xml:lang="http://example.org/item/771">
      <item>&#13;
<item xmlns:unused="urn:d">
        </item>
        <a id="2026-03-14T09:36:40Z">2026-03-14T09:14:12Z</a>
        <q:c y="2026-03-14T09:28:49Z" x="2026-03-14T09:55:35Z">http://example.org/item/1732</q:c>
        <a>
          <p:a>INF</p:a> 
	</a>

  <été q:m=".5" x="2026-03-14T09:56:29Z" p:k="201.43" xmlns=""></été><a href="2026-03-14T09:59:55Z"><item q:m="2026-03-14T09:58:56Z" id="1583.19" href=" 12 "></item><a>P0Y0M1DT0.0S</a>
          <a y="344" time="+007" xmlns:p="urn:q">
            <q:c xml:lang="INF" href="-1.5e-07">2026-03-14T09:14:33Z</q:c>
          </a>
        </a></item>
    </q:c>
  </a>
		 </r><!-- last -->
<?xml version="1.0"?>
<r xmlns:p="urn:p" xmlns:q="urn:q">
		 <item href="http://example.org/item/1202" p:k="red" xmlns:unused="urn:d"> 
	 
    <p:a href="2026-03-14T09:34:44Z" id="5." y="-1988.14">
      <p:a> <q:c>
          <?style a="b"?></q:c>
        <item time="-1508.52" id="1896 26 1922 0 0 0 -26 " q:m="P0Y0M1DT0.0S">http://example.org/item/155</item>&#13;
<a>2026-03-14T09:44:43Z</a>
        <b id="0FB7A1C2D3E4F5061728" xml:lang="PT2S" href="358">
          <a q:m="http://example.org/item/624" xml:lang="http://example.org/item/1353" y=".5"></a>
        </b>
        <b time="1008">

  </b>
        <item q:m="325" time="1257 36 1293 0 0 0 -36 "></item>
		 <a>&#13;
<q:c xml:lang="255 30 285 0 0 0 -30 " id=" " y="2026-03-14T09:46:36Z">
          </q:c>
</a>
        <q:c xml:lang="2026-02-28T24:00:00" y="123456789012345678901234567890">
          <p:a time="http://example.org/item/573"></p:a>&#13;
<a></a>
<?go?>
		 </q:c> <?style a="b"?>

  <item y="5.">0FB7A1C2D3E4F5061728</item>
        <p:a y="-1574.11" x="5." time="5.">
          <q:c time="541.36" id="1722">
          </q:c>
          <a>
            <a x="-1636.57" y="738" id="1843.31">
            </a> </a>
          1E3&#13;
</p:a>
        <item x="http://example.org/item/1455" p:k="2026-03-14T09:49:16Z" y="-0" xmlns:unused="urn:d"><?go?>
          <b y="1085.31" href="1025 57 1082 0 0 0 -57"></b>
          <b xml:lang=" " q:m="2026-03-14">
            <item>1.50</item>
<item>1413</item>
          </b>
        </item>
		 </p:a>
    </p:a>
  </item></r>
<?xml version="1.0"?>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <été href="1633"></été>
  <p:a xml:lang="705 55 760 0 0 0 -55 " y="-596.15">
    <a x="line&#10;&#9;break&#13;">
		 <item xmlns="">12:30:00+01:00</item>
</a>
		 </p:a>
  <item xml:lang="PT2S" href="2026-03-14T09:42:16Z" time="+007"><b q:m="1299 18 1317 0 0 0 -18 ">
      <p:a id="red" href="580">922 34 956 0 0 0 -34</p:a>
       12 
      <q:c></q:c>&#13;
</b>
    <été p:k=""></été>
  </item>
  <item p:k="229 48 277 0 0 0 -48" x="2026-03-14">http://example.org/item/1370</item>

  170
  <p:a xmlns:unused="urn:d"></p:a>
  <p:a p:k="1E3"><item xml:lang="2026-03-14">849.37</item>
  </p:a><été time="INF">
  </été>
  <item xml:lang="2026-03-14"> 
	<?style a="b"?>
    <p:a id="P0Y0M1DT0.0S">
      <a x="1210" id=" " q:m=""></a>
    </p:a>
    <q:c y="http://example.org/item/135">861</q:c>
    <a time="red" href="0">
    </a>
    <item id="2026-02-28T24:00:00" x="http://example.org/item/1100" y=" ">
<été x="1E3" href="2026-03-14T09:11:29Z"></été> 
	<a xml:lang=" " href="2026-03-14T09:24:23Z" x="1637"></a>
    </item>
    <a time="71" p:k="http://example.org/item/1199" q:m=".5">-1654.43</a> 841
  </item>
  1667
  <été q:m="the quick brown fox" x="289.11">
    <item>156</item>
  </été> </r>
<?lead x?><r xmlns:p="urn:p" xmlns:q="urn:q">
  <été>http://example.org/item/305</été> 
	<q:c> 
	</q:c>
  <été>0FB7A1C2D3E4F5061728</été> 
	<q:c q:m=".5" id="2026-03-14T09:10:52Z" y="+007">
  </q:c>
<a xml:lang=".5" y="1075">1846</a>
  the quick brown fox
  <p:a q:m="-1756.48"></p:a>
  <p:a time=" ">http://example.org/item/36</p:a>
<q:c p:k="-1.5e-07" time="702 14 716 0 0 0 -14 "> <p:a q:m="line&#10;&#9;break&#13;" xml:lang="1432 42 1474 0 0 0 -42" href="line&#10;&#9;break&#13;">http://example.org/item/1848</p:a>
  </q:c>
  <item xml:lang="1509.33"> </item>&#13;
-1.5e-07
<q:c>the quick brown fox</q:c>

  <q:c p:k="935" time="1877 28 1905 0 0 0 -28" x="the quick brown fox">
    <item y="1042 19 1061 0 0 0 -19">2026-03-14T09:39:40Z</item>
    a &#60; b &#38; &#34;c&#34; ]]&#62;
  </q:c><été id="http://example.org/item/498"></été><item id="1352 48 1400 0 0 0 -48" href="http://example.org/item/175">
		 </item>
  <été y="line&#10;&#9;break&#13;" x="1807 10 1817 0 0 0 -10" xmlns:unused="urn:d"> </été><?go?>
  <p:a q:m="the quick brown fox" xml:lang="1516 41 1557 0 0 0 -41" x=".5">
    <q:c id="P0Y0M1DT0.0S" time="123456789012345678901234567890">the quick brown fox</q:c> </p:a>
  <b href="526 12 538 0 0 0 -12">401</b>
  <p:a>
  </p:a>
  1080 51 1131 0 0 0 -51 &#13;
<a y="http://example.org/item/1988" time="2026-03-14T09:12:56Z" xml:lang="792 12 804 0 0 0 -12 ">
  </a>
<item q:m="2026-03-14T09:27:41Z" x="2026-03-14T09:59:53Z">
    <!-- note -->
  </item>
  <a y="" p:k="2026-03-14T09:38:46Z">
    <p:a y="+007" p:k="">123456789012345678901234567890</p:a>
<p:a>
    </p:a>
  </a>
		 </r>
<depot xmlns="urn:depot:2" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>1.37</price>
    </item>
    <item id="i2" x="14">
      <price>2.48</price>
    </item>
    <item xsi:type="Book" id="i3" x="21">
      <price>4.33</price>
      <size>1 2 3</size>
      <title>Volume 3</title>
    </item>
    <item id="i4" x="28">
      <price>6.92</price>
    </item>
    <warning>Mind <b>the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35">
      <price>1.25</price>
    </item>
    <item xsi:type="Book" id="i6" x="42">
      <price>5.32</price>
      <size>1 2 6</size>
      <title>Volume 6</title>
    </item>
    <item id="i7" x="49">
      <price>1.13</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns='urn:depot'><shelf id='1'>
<reading at="213"/>

<reading for="686 59 745 0 0 0 -59"/>

<reading real="-30.23"/>

<reading count="P0Y0M1DT0.0S"/>

<reading hex="-860.19"/>

<reading kind="1281.15"/>

<reading colours="1038"/>

<reading either="1938"/>

<reading sizes="2026-03-14T09:53:15Z"/>

<reading at="2026-03-14T09:44:36Z"/>

<reading for="1640"/>

<reading real=".5"/>

<reading count="http://example.org/item/1952"/>

<reading hex="0"/>

<reading kind="2026-03-14T09:22:54Z"/>

<reading colours="a &lt; b &amp; &quot;c&quot; ]]>"/>

<reading either="551 50 601 0 0 0 -50"/>

<reading sizes="true"/>

<reading at="http://example.org/item/832"/>

<reading for="886 36 922 0 0 0 -36"/>

<reading real="http://example.org/item/214"/>

<reading count="http://example.org/item/1341"/>

<reading hex="1959 40 1999 0 0 0 -40 "/>

<reading kind="-1078.25"/>

<reading colours="281"/>

<reading either="2026-03-14T09:37:58Z"/>

<reading sizes="true"/>

<reading at="http://example.org/item/1511"/>

<reading for="2026-01-01T00:00:00.500Z"/>

<reading real="1.50"/>

<reading count=" "/>

<reading hex="-784.17"/>

<reading kind="0"/>

<reading colours="http://example.org/item/1729"/>

<reading either="1180 23 1203 0 0 0 -23"/>

<reading sizes="P0Y0M1DT0.0S"/>

<reading at="1078 34 1112 0 0 0 -34"/>

<reading for="http://example.org/item/1941"/>

<reading real="1133 33 1166 0 0 0 -33"/>

<reading count="1836 13 1849 0 0 0 -13 "/>

<reading hex="http://example.org/item/477"/>

<reading kind="true"/>

<reading colours="P0Y0M1DT0.0S"/>

<reading either="1.50"/>

<reading sizes="33 11 44 0 0 0 -11 "/>

<reading at="http://example.org/item/1163"/>

<reading for="http://example.org/item/1746"/>

<reading real="a &lt; b &amp; &quot;c&quot; ]]>"/>

<reading count="2026-03-14T09:27:30Z"/>

<reading hex="http://example.org/item/1262"/>

<reading kind="1716 22 1738 0 0 0 -22 "/>

<reading colours="1011"/>

<reading either="red"/>

<reading sizes="p:name"/>

<reading at="café 日本 𝄞"/>

<reading for="1935"/>

<reading real="-1186.13"/>

<reading count="true"/>

<reading hex="144 15 159 0 0 0 -15 "/>

<reading kind="5."/>

<reading colours=" 12 "/>

<reading either="INF"/>

<reading sizes="-46.59"/>

<reading at="12:30:00+01:00"/>

<reading for="1975"/>

<reading real="http://example.org/item/570"/>

<reading count="2026-03-14T09:37:52Z"/>

<reading hex="865.59"/>

<reading kind="5."/>

<reading colours="2026-03-14T09:27:21Z"/>

<reading either="1069.24"/>

<reading sizes="2026-02-28T24:00:00"/>

<reading at="2026-03-14"/>

<reading for="5."/>

<reading real="+007"/>

<reading count="true"/>

<reading hex="2026-03-14"/>

<reading kind="0"/>

<reading colours="-652.51"/>

<reading either="2026-03-14T09:17:15Z"/>

<reading sizes="http://example.org/item/1671"/>

<reading at="-110.40"/>

<reading for="1819.12"/>

<reading real="-896.24"/>

<reading count="P0Y0M1DT0.0S"/>

<reading hex="1197 52 1249 0 0 0 -52 "/>

<reading kind="2026-03-14T09:47:30Z"/>

<reading colours="612"/>

<reading either="SGVsbG8sIHdvcmxkIQ=="/>

<reading sizes="-996.27"/>

<reading at="2026-03-14T09:13:46Z"/>

<reading for="841 26 867 0 0 0 -26"/>

<reading real="1141.46"/>

<reading count="-60.34"/>

<reading hex="http://example.org/item/1522"/>

<reading kind="http://example.org/item/672"/>

<reading colours="449.48"/>

<reading either="1.50"/>

<reading sizes=""/>

<reading at="64 33 97 0 0 0 -33"/>

<reading for="699"/>

<reading real="123456789012345678901234567890"/>

<reading count="-566.27"/>

<reading hex="2026-03-14T09:20:54Z"/>

<reading kind="2026-03-14T09:12:22Z"/>

<reading colours="SGVsbG8sIHdvcmxkIQ=="/>

<reading either="310 20 330 0 0 0 -20"/>

<reading sizes="+007"/>

<reading at="http://example.org/item/1962"/>

<reading for="2026-03-14T09:48:31Z"/>

<reading real="http://example.org/item/244"/>

<reading count="1558 10 1568 0 0 0 -10"/>

<reading hex="764 28 792 0 0 0 -28"/>

<reading kind="red"/>

<reading colours="1808 47 1855 0 0 0 -47"/>

<reading either="0FB7A1C2D3E4F5061728"/>

<reading sizes="-1870.38"/>

<reading at=".5"/>

<reading for="http://example.org/item/432"/>

<reading real="red"/>

<reading count="1176 42 1218 0 0 0 -42 "/>

<reading hex="2026-03-14T09:23:33Z"/>

<reading kind="-434.46"/>

<reading colours="1561"/>

<reading either="0"/>

<reading sizes="2026-03-14T09:23:44Z"/>

<reading at="-1.5e-07"/>

<reading for="-0"/>

<reading real="1477 21 1498 0 0 0 -21"/>

<reading count="2026-03-14T09:14:23Z"/>

<reading hex="12:30:00+01:00"/>

<reading kind="558 46 604 0 0 0 -46 "/>

<reading colours="-476.33"/>

<reading either="http://example.org/item/179"/>

<reading sizes="+007"/>

<reading at="973.14"/>

<reading for="+007"/>

<reading real="0"/>

<reading count="SGVsbG8sIHdvcmxkIQ=="/>

<reading hex="458 44 502 0 0 0 -44"/>

<reading kind="2026-03-14T09:27:14Z"/>

<reading colours="http://example.org/item/1237"/>

<reading either=" "/>

<reading sizes="1E3"/>

<reading at="café 日本 𝄞"/>

<reading for="PT2S"/>

<reading real="a &lt; b &amp; &quot;c&quot; ]]>"/>

<reading count=""/>

<reading hex="2026-03-14T09:33:36Z"/>

<reading kind="café 日本 𝄞"/>
</shelf></depot>
