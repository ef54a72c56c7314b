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
