<?xml version="1.0" standalone="no"?>
<!-- Before the DOCTYPE -->
<!DOCTYPE depot SYSTEM "absent.dtd">
<?style href="depot.css"?>
<depot xmlns="urn:depot" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:d="urn:depot" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:link="http://www.w3.org/1999/xlink" xmlns:own="urn:own" xsi:schemaLocation="urn:depot depot.xsd" xml:lang="en" time="2026-03-14T09:26:00.040Z" own:made="by &outside;">
  <d:name>The government's depot, Zürich; Склад; 倉庫; 𝄞</d:name>
  <d:shelf id="1">
    <d:reading at="2026-03-14T09:26:00.080Z" on="2026-03-14" from="00:00:10.000" for="PT90M" real="1E3" count="+007" hex="0FB7" blob="SGVsbG8=" kind="dc:title" colour="red" colours="red blue red" either="green" floor="-3" sizes="1 2" d:mark="segment-9.m4s">first</d:reading>
    <d:reading at="2026-03-14T09:25:59.999Z" on="2026-03-01" from="23:59:59.500" for="P0Y0M1DT0.0S" real="-1.5e-07" count="48000" d:mark="segment-10.m4s">first</d:reading>
    <d:reading at="1066-10-14T09:00:00+05:45" on="1900-01-01" from="12:00:00Z" for="-PT0S" real="0.30000001192092896" count="96000" d:mark="segment-11.m4s"/>
    <d:reading at="2026-03-14T12:30" for="PT01H05M" real=".5" count="144000" either="true" d:mark="segment-250.m4s"><![CDATA[<kept>]]></d:reading>
    <d:reading at="2026-03-14T12:35" for="PT02H10M" real="5." count="999999999999999999" either="2.5" floor="12" d:mark="segment-262.m4s">http://example.org/pictures/north/gate.png</d:reading>
    <d:reading at="2026-03-14T12:35:00.123456-01:00" real="1.50" count="-0" floor="13" hex="0fb7a1c2d3e4f5061728-0a1b2c3d">http://example.org/pictures/south-east/gate.png</d:reading>
    <d:reading at="2026-03-14T12:36:00.123456-01:00" real="+1.25E+02" colour="blue">segment-10.m4s</d:reading>
    <d:reading>first</d:reading>
    <d:reading>
      U29tZSBtb3JlIGJ5dGVzIHRoYW4gYmVmb3JlLCBhbmQgdGhlbiBzb21l
      IG1vcmUgdG8gZmlsbCBhIHNlY29uZCBsaW5lIG9mIHRoZSBzYW1lIHNp
      emUu/+9=
    </d:reading>
    <d:reading sizes="3 1 2 0 3 2 1 0 2 3"/>
    <d:reading sizes="0 1 0 2 1 0 3 1 0 900 0 2 1 4 0 1"/>
    <d:reading sizes="500 501 499 500 380 502 498 500 501 640 500 499"/>
    <d:reading sizes="1000 1010 1021 1030 1042 1050 1061 1069 1080 1092 1101 1110"/>
    <d:reading sizes="0 0 0 0 0 0 9 0 0 0 0 0 0 0 0 0 0 3 0 0 0 0 0 0 0 0 0 0"/>
    <d:reading sizes="0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0 0 0 0 0 0"/>
    <d:reading sizes=" 1  -2  3 ">10,20 30,40 50,60 70</d:reading>
    <d:reading sizes="1.5 2 -3e4">
	0.25 0.50 0.75
	1.00 1.25 1.50
    </d:reading>
  </d:shelf>

  <shelf id="2">
	<item id="i1" x="7" unit="piece"><price>2.50</price></item>
		<item xsi:type="d:Book" used="1"><price>9.99</price><size>1 2 3</size><title>Volume 1</title></item>
	<item xsi:type="Book"><title>Out of place</title></item>
   <d:item xsi:type="d:Book"><d:price>3</d:price></d:item>
       <d:item xsi:nil="true"/>  
       <d:item xsi:type="d:Book"><d:price>4</d:price></d:item>

       <d:item/><d:item xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="d:Item" extra="1"/>
     <item xmlns="" extra="2"><price/></item>
     <warning>Mind <b>the</b> step &outside; <![CDATA[&]]><?p?><!--c--></warning>
     <own:thing own:made="here" plain=""><own:thing/><depot/><dc:title xml:space="preserve"> t </dc:title></own:thing>
  </shelf>
  <dc:rights>none</dc:rights>
</depot>
<!-- After the root -->
