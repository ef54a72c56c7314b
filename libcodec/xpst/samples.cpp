#include "xpst/samples.hpp"

#include <array>

namespace bimxml::xpst {
namespace {

// clang-format off
constexpr std::string_view configuration = R"(<?xml version="1.0"?>
<!-- Configuration of the test server -->
<configuration version="2.1">
	<properties>
		<property name="host" value="localhost"/>
		<property name="port" value="8080"/>
		<property name="timeout" value="30" unit="seconds"/>
	</properties>
	<!-- Each user belongs to one or more groups. -->
	<users>
		<user id="1" enabled="true"><name>admin</name><group>system</group><group>staff</group></user>
		<user id="2" enabled="false"><name>guest</name><group>public</group></user>
	</users>

	<log level="warning">
		<file path="/var/log/server/error.log" size="1048576"/>
	</log>
</configuration>)";

constexpr std::string_view message = R"(<?xml version="1.0" encoding="UTF-8"?>
<env:Envelope xmlns:env="http://www.w3.org/2003/05/soap-envelope" xmlns:xsd="http://www.w3.org/2001/XMLSchema"
 xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><env:Header/><env:Body><m:GetStatusResponse
 xmlns:m="urn:example:service:status"><m:Result xsi:type="xsd:string">Success</m:Result><m:Count
 xsi:type="xsd:integer">42</m:Count><m:Active xsi:type="xsd:boolean">true</m:Active><m:LastUpdate
 xsi:type="xsd:dateTime">2012-11-28T16:47:53Z</m:LastUpdate></m:GetStatusResponse></env:Body></env:Envelope>)";

constexpr std::string_view page = R"(<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en">
<head>
<title>Getting started</title>
<meta name="keywords" content="guide, help"/>
<link rel="stylesheet" type="text/css" href="style.css"/>
</head>
<body>
<div class="section" id="introduction">
<p>Read the <a href="guide.html#install">installation guide</a> first.<br/>It takes <em>five</em> minutes.</p>
<p>Then open the <span class="label">Settings</span> page and choose your language.</p>
</div>
</body>
</html>)";

constexpr std::string_view feed = R"(<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>Harbour News</title>
    <link>https://www.example.org/</link>
    <description>Stories from the coast, updated every day</description>
    <language>en</language>
    <item>
      <title>New bridge opens to traffic after two years of work</title>
      <link>https://www.example.org/2017/03/new-bridge-opens-to-traffic</link>
      <description><![CDATA[<p>The bridge, which cost twice as much as planned, should cut the journey by half an hour.</p>]]></description>
      <pubDate>Tue, 14 Mar 2017 08:35:12 +0000</pubDate>
      <category>Transport</category>
      <guid isPermaLink="false">https://www.example.org/?p=4831</guid>
    </item>
    <item>
      <title>Museum finds lost painting in its own cellar</title>
      <link>https://www.example.org/2017/03/museum-finds-lost-painting</link>
      <description><![CDATA[<p>Staff at the museum had been looking for the painting since 1986. It will go on show in the spring.</p>]]></description>
      <pubDate>Mon, 13 Mar 2017 19:02:47 +0000</pubDate>
      <category>Culture</category>
      <category>Local</category>
      <guid isPermaLink="false">https://www.example.org/?p=4796</guid>
    </item>
  </channel>
</rss>)";

constexpr std::string_view catalogue = R"(<?xml version="1.0" encoding="UTF-8"?>
<Catalog xmlns="urn:example:metadata:2009" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="urn:example:metadata:2009 metadata.xsd">
    <Description>
        <CreationInformation>
            <Title type="main">Rivers of the North</Title>
            <Abstract>A journey by boat, from the source to the sea.</Abstract>
        </CreationInformation>
        <MediaInformation id="media_01">
            <MediaFormat width="1920" height="1080" frameRate="25" mimeType="video/mp4"/>
            <MediaLocator uri="http://media.example.com/7f3a9c1e-52d8-4b06-a4e7-c90d18b26f35/video.mp4"/>
        </MediaInformation>
        <SegmentList>
            <Segment id="segment_1" begin="00:00:00.000" end="00:01:23.480" duration="PT1M23S">
                <Position x="132.75" y="-48.5"/>
            </Segment>
            <Segment id="segment_2" begin="00:01:23.480" end="00:04:07.920" duration="PT2M44S">
                <Position x="96.125" y="207.3"/>
                <Values>12 7 0 31 15 16 4 28 9 16</Values>
            </Segment>
            <Segment id="segment_3" begin="00:04:07.920" end="00:04:56.160" duration="PT48S">
                <Position x="85.64" y="219.08"/>
            </Segment>
        </SegmentList>
    </Description>
</Catalog>)";

constexpr std::string_view guide = R"(<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE tv SYSTEM "xmltv.dtd">
<tv>
  <channel id="one.example.org">
    <display-name>Example One</display-name>
    <icon src="http://example.org/one.png"/>
  </channel>
  <programme start="20190621183000 +0100" stop="20190621190000 +0100" channel="one.example.org">
    <title lang="en">Kitchen Garden</title>
    <sub-title lang="en">Early Potatoes</sub-title>
    <desc lang="en">How to grow vegetables in a small space.</desc>
    <category lang="en">Lifestyle</category>
    <episode-num system="xmltv_ns">2.5/8.</episode-num>
  </programme>
  <programme start="20190621190000 +0100" stop="20190621204500 +0100" channel="one.example.org">
    <title lang="en">The Last Train</title>
    <desc lang="en">Two strangers are stranded overnight at a remote station.</desc>
    <date>1994</date>
    <category lang="en">Film</category>
  </programme>
</tv>)";
// clang-format on

constexpr std::array all{page, message, guide, feed, configuration, catalogue};

}  // namespace

std::span<const std::string_view> samples() { return all; }

}  // namespace bimxml::xpst
