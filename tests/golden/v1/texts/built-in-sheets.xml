<svg xmlns="http://www.w3.org/2000/svg" width="120mm" height="80mm" viewBox="0 0 120 80">
  <title>Two districts and their harbour</title>
  <g stroke="#334" stroke-width=".5">
    <path id="west" fill="#cde5b8" d="m10 12 41.5-4.2 3.1 9.4-4.6 8.8 6.2 11.3-2.9 12.1 4.4 16.6L14.2 70z"/>
    <path id="east" fill="#f2dfa8" d="m57.7 66-4.4-16.6 2.9-12.1L50 26l4.6-8.8-3.1-9.4L108 14c3 15-9.5 22-4 47z"/>
  </g>
  <g transform="translate(96 38) rotate(15)">
    <polyline points="0,0 12,0 12,6 4,6" fill="none" stroke="rgb(20, 60, 140)"/>
    <circle cx="4" cy="6" r="1.25" fill="#c33"/>
  </g>
</svg>
<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>Harbour notices</title>
    <link>https://example.org/harbour/</link>
    <description>Tides, works and closures</description>
    <!-- For the office only: the crane report is late. -->
    <item>
      <title>North lock closed on Tuesday</title>
      <link>https://example.org/harbour/north-lock</link>
      <description>The gates get new seals. Small craft may use the south lock.</description>
      <dc:creator>Harbour office</dc:creator>
      <pubDate>Mon, 02 Mar 2026 08:30:00 +0100</pubDate>
    </item>
    <item>
      <title>Spring tide at the weekend</title>
      <link>https://example.org/harbour/spring-tide</link>
      <description><![CDATA[Expect <b>4.8 m</b> at the outer quay.]]></description>
      <dc:creator>Harbour office</dc:creator>
      <pubDate>Thu, 05 Mar 2026 16:00:00 +0100</pubDate>
    </item>
  </channel>
</rss>
<feed xmlns='http://www.w3.org/2005/Atom'><title>Depot</title><updated>2026-03-14T09:26:00Z</updated><entry><id>urn:depot:1</id><link href='http://example.org/1'/></entry></feed>
<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='http://purl.org/rss/1.0/'><channel rdf:about='http://example.org/'><title>Depot</title></channel></rdf:RDF>
<tv><channel id='one'><display-name lang='en'>One</display-name></channel><programme start='20260314200000 +0100' stop='20260314203000 +0100' channel='one'><title>Crates</title></programme></tv>
