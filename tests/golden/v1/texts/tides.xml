<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:tide="https://example.org/tides">
  <channel>
    <title>Harbour tides</title>
    <link>https://example.org/harbour/tides</link>
    <description>High and low water</description>
    <item>
      <title>Saturday</title>
      <tide:turn state="high" at="2026-03-07T05:42:00+01:00">4.80</tide:turn>
      <tide:turn state="low" at="2026-03-07T11:55:00+01:00">0.35</tide:turn>
      <tide:turn state="high" at="2026-03-07T18:07:00+01:00">4.65</tide:turn>
    </item>
  </channel>
</rss>
