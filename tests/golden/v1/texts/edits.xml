<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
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
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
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
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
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
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item xsi:type="Book" id="i3" x="21">
      <price>4.33</price>
      <size>1 2 3</size>
      <title>Volume 3</title>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b>the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35">
      <price>2026-02-28T24:00:00</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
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
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item xsi:type="Book" x="21" id="938">
      <price>4.33</price>
      <size>1 2 3</size>
      <title>Volume 3</title>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35">
      <price>2026-02-28T24:00:00</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size>1 2 6</size>
      <title/>
    </item>
    <item id="i7" x="49">
      <price>1.13</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:00Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item xsi:type="Book" x="21" id="938">
      <price>4.33</price>
      <size>1 2 3</size>
      <title>Volume 3</title>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35">
      <price>2026-02-28T24:00:00</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size>1 2 6</size>
      <title/>
    </item>
    <item id="i7" x="49">
      <price>1.13</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:01Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item xsi:type="Book" x="21" id="938">
      <price>4.33</price>
      <size>1 2 3</size>
      <title>Volume 3, revised</title>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z">
      <price>2026-02-28T24:00:00</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size>1 2 6</size>
      <title/>
    </item>
    <item id="i7" x="49">
      <price>1.13</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:02Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item xsi:type="Book" x="21" id="938">
      <price>4.33</price>
      <size>1 2 3</size>
      <title/>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z">
      <price>2026-02-28T24:00:00</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size/>
      <title/>
    </item>
    <item id="i7" x="49">
      <price>1.13</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:03Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z">
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size/>
      <title/>
    </item>
    <item id="i7" x="49">
      <price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:04Z">
  <name>Corner</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item id="i4" x="28">
      <price/>
    </item>
    <warning>Mind <b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z">
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">the</b>
    </item>
    <item id="i7" x="49">
      <price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:05Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning>Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">the</b>
    </item>
    <item id="i7" x="49">
      <price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning>Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49">
      <price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning>Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49">
      <price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning>Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49">
      <price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning>Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning>Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning extra="645 17 662 0 0 0 -17 ">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>0FB7A1C2D3E4F5061728</price>
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
      <price/>
    </item>
    <warning extra="645 17 662 0 0 0 -17 ">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 ">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the</b>
      <price>the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 ">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b>
      <price>the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price>-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 ">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 ">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 " id="-108.54">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item></price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 " id="-108.54">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item></price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>the
    
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 " id="-108.54">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item><b extra="the quick brown fox">123456789012345678901234567890<item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    719 19 738 0 0 0 -19</item></price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>the
    
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 " id="-108.54">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item><b extra="the quick brown fox">123456789012345678901234567890<item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox" used="1E3">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    719 19 738 0 0 0 -19</item></price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>the
    
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 " id="-108.54">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item><b extra="the quick brown fox">123456789012345678901234567890<item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox" used="1E3">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    719 19 738 0 0 0 -19</item></price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2026-03-14T09:26:06Z">
  <name>Corner step</name><shelf id="0">
    <item id="i1" x="7">
      <price>719 19 738 0 0 0 -19</price>
    </item>
    <item id="i2" x="http://example.org/item/882">
      <price>2.48</price>the
    
    </item>
    <item x="28" id="http://example.org/item/1181">
    </item>
    <warning extra="645 17 662 0 0 0 -17 " id="-108.54">Mind 
      <title/><b extra="the quick brown fox">the</b> step</warning>
  </shelf>
  <shelf id="1">
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item><b extra="the quick brown fox">123456789012345678901234567890<item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">Mind 
      the</b>
    </item></b></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    </item>
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32
    <item id="i5" x="35" used="2026-03-14T09:35:43Z"><b extra="the quick brown fox">the
    <item xsi:type="Book" id="i6" x="42" extra="2026-03-14T09:19:43Z">
      <price id="p:name">5.32</price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox" used="1E3">Mind 
      the</b>
    </item></b>
      <price used="SGVsbG8sIHdvcmxkIQ==">the quick brown fox</price>Mind 
      the
    719 19 738 0 0 0 -19</item></price>
      <size used="2026-03-14"/>
      <title/><b extra="the quick brown fox">
 	Mind 
      the</b>
    </item>
    <item id="i7" x="49"><price used=".5">-1.5e-07</price>
    </item>
    <note/>
  </shelf>
</depot>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <q:c time="P0Y0M1DT0.0S">
    <p:a>&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"></a> 
	</p:a>
  <a href="2026-03-14T09:27:40Z" xmlns="urn:d">
    <été time="2026-03-14" id="-1.5e-07" q:m="http://example.org/item/891">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56">
        <item>-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z">628 28 656 0 0 0 -28</item>
		 <été y="1E3">2026-03-14T09:18:47Z</été><b>
          <p:a>
          </p:a>
          1341
          <a q:m="123456789012345678901234567890" id="http://example.org/item/833">12:30:00+01:00</a>
          <a x="red" xml:lang="2026-01-01T00:00:00.500Z">
          </a>2026-03-14T09:39:51Z
          <q:c time="2026-03-14T09:45:43Z" id="351.15" href="2026-03-14T09:20:32Z">http://example.org/item/1299</q:c></b>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" id="-1.5e-07" q:m="http://example.org/item/891">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56">
        <item>-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z">628 28 656 0 0 0 -28</item>
		 <été y="1E3">2026-03-14T09:18:47Z</été><b>
          <p:a>
          </p:a>
          1341
          <a q:m="123456789012345678901234567890" id="http://example.org/item/833">12:30:00+01:00</a>
          <a x="red" xml:lang="2026-01-01T00:00:00.500Z">
          </a>2026-03-14T09:39:51Z
          <q:c time="2026-03-14T09:45:43Z" id="351.15" href="2026-03-14T09:20:32Z">http://example.org/item/1299</q:c></b>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
  <q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" id="-1.5e-07" q:m="http://example.org/item/891">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="" extra="2026-03-14T09:38:37Z">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56">
        <item>-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z">628 28 656 0 0 0 -28</item>
		 <été y="1E3">2026-03-14T09:18:47Z</été><b used="846 17 863 0 0 0 -17 ">
          <p:a>
          </p:a>
          1341
          <a q:m="123456789012345678901234567890" id="http://example.org/item/833">12:30:00+01:00</a>
          <a x="red" xml:lang="2026-01-01T00:00:00.500Z">
          </a>2026-03-14T09:39:51Z
          <q:c time="2026-03-14T09:45:43Z" id="351.15" href="2026-03-14T09:20:32Z">http://example.org/item/1299</q:c></b>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="" extra="2026-03-14T09:38:37Z">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56">
        <item>-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z">628 28 656 0 0 0 -28</item>
		 <été y="1E3">2026-03-14T09:18:47Z</été><b used="846 17 863 0 0 0 -17 ">
          <p:a>
          </p:a>
          1341
          <a q:m="123456789012345678901234567890" id="http://example.org/item/833">12:30:00+01:00</a>
          <a x="red" xml:lang="2026-01-01T00:00:00.500Z">
          </a>2026-03-14T09:39:51Z
          <q:c time="2026-03-14T09:45:43Z" id="351.15" href="2026-03-14T09:20:32Z">http://example.org/item/1299</q:c></b>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item>-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z">628 28 656 0 0 0 -28</item>
		 <été y="1E3">1900 27 1927 0 0 0 -27</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item>-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z">628 28 656 0 0 0 -28</item>
		 <été y="1E3">1900 27 1927 0 0 0 -27</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a>
    <b>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">
    <b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item x="127.31">-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z"> 12 </item>
		 <été y="1E3">1513 10 1523 0 0 0 -10</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15"> </item>
  <p:a x="1245 58 1303 0 0 0 -58 ">
    <b x="http://example.org/item/244">SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">1513 10 1523 0 0 0 -10
    <b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item x="127.31">-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z"> 12 </item>
		 <été y="1E3">1513 10 1523 0 0 0 -10</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15" id="http://example.org/item/50"> </item>
  <p:a x="1245 58 1303 0 0 0 -58 ">
    <b x="http://example.org/item/244">
		 <a xmlns:p="urn:q"/>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">1513 10 1523 0 0 0 -10
    <b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item x="127.31">-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z"> 12 </item>
		 <été y="1E3">1513 10 1523 0 0 0 -10</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15" id="http://example.org/item/50"> </item>
  <p:a x="1245 58 1303 0 0 0 -58 ">
    <b x="http://example.org/item/244">
		 <a xmlns:p="urn:q"/>SGVsbG8sIHdvcmxkIQ==</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z" x="943 38 981 0 0 0 -38">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">-866.26<b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item x="127.31">-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z"> 12 </item>
		 <été y="1E3">1513 10 1523 0 0 0 -10</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15" id="http://example.org/item/50"> </item>
  <p:a x="1245 58 1303 0 0 0 -58 ">
    <b x="http://example.org/item/244">
		 <a xmlns:p="urn:q"/>1835 26 1861 0 0 0 -26</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z" x="943 38 981 0 0 0 -38">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">-866.26<b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item x="127.31" extra="http://example.org/item/223">-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z"> 12 </item>
		 <été y="1E3">1513 10 1523 0 0 0 -10</été>
      </b>
		 </b> 
	</item> 
	</r>
<!DOCTYPE r [<!ENTITY e "text">]>
<r xmlns:p="urn:p" xmlns:q="urn:q">
 	<q:c time="P0Y0M1DT0.0S">
    <p:a id="-0">&#13;
</p:a>&#13;
</q:c>
  <item xml:lang="+007" q:m="1209 42 1251 0 0 0 -42 " x="439 15 454 0 0 0 -15" id="http://example.org/item/50"> </item>
  <p:a x="1245 58 1303 0 0 0 -58 ">
    <b x="http://example.org/item/244">
		 <a xmlns:p="urn:q"/>1835 26 1861 0 0 0 -26</b>
		 <a xmlns:p="urn:q"/> 
	</p:a>
  <a xmlns="urn:d" href="2026-03-14T09:27:40Z" x="943 38 981 0 0 0 -38">
    <été time="2026-03-14" q:m="http://example.org/item/891" id="1.50">http://example.org/item/1608</été></a>
<item q:m="5." href="558 31 589 0 0 0 -31 " id="1205.22">-866.26<b xmlns="" extra="2026-03-14T09:38:37Z" x="1E3">
      <b y="1E3" x="+007" xml:lang="46 56 102 0 0 0 -56" extra="-1.5e-07">
        <item extra="http://example.org/item/223" x="112 38 150 0 0 0 -38">-1316.22</item>
        <p:a id=" 12 " y="http://example.org/item/1363" used="173.10">
        </p:a>

  <item q:m="INF" time="2026-03-14T09:49:55Z"> 12 </item>
		 <été y="1E3">
    <p:a id="-0">&#13;
</p:a>1513 10 1523 0 0 0 -10</été>
      </b>
		 </b> 
	</item> 
	</r>
