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
  <name>Other</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>1.37</price>
    </item>
    <item xsi:type="Book"><price>1</price></item>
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
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" time="2027-01-01T00:00:00Z" xml:lang="de">
  <name>Other</name>
  <shelf id="0">
    <item id="i1" x="7">
      <price>1.37</price>
    </item>
    <item xsi:type="Book"><price>1</price></item>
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
    <item id="i5">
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
  </shelf>
</depot>
<depot xmlns="urn:depot"><shelf id="9"/></depot>
