<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.000Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.70">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="30" y="170" width="44" height="120"/>
    <Label confidence="0.70">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.040Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.70">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="33" y="170" width="44" height="120"/>
    <Label confidence="0.70">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.080Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.70">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="36" y="171" width="44" height="120"/>
    <Label confidence="0.70">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.120Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.73">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="39" y="171" width="44" height="120"/>
    <Label confidence="0.73">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.160Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.73">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="42" y="171" width="44" height="120"/>
    <Label confidence="0.73">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.200Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.73">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="45" y="172" width="44" height="120"/>
    <Label confidence="0.73">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.240Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.76">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="48" y="172" width="44" height="120"/>
    <Label confidence="0.76">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.280Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.76">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="51" y="172" width="44" height="120"/>
    <Label confidence="0.76">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.320Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.76">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="54" y="172" width="44" height="120"/>
    <Label confidence="0.76">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.360Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.79">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="57" y="173" width="44" height="120"/>
    <Label confidence="0.79">person</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.400Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.79">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="60" y="173" width="44" height="120"/>
    <Label confidence="0.79">person</Label>
  </Object>
  <Object id="3">
    <Box x="540" y="260" width="90" height="84"/>
    <Label confidence="0.70">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.440Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.79">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="63" y="173" width="44" height="120"/>
    <Label confidence="0.79">person</Label>
  </Object>
  <Object id="3">
    <Box x="531" y="260" width="90" height="84"/>
    <Label confidence="0.70">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.480Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.82">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="66" y="174" width="44" height="120"/>
    <Label confidence="0.82">person</Label>
  </Object>
  <Object id="3">
    <Box x="522" y="259" width="90" height="84"/>
    <Label confidence="0.70">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.520Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.82">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="69" y="174" width="44" height="120"/>
    <Label confidence="0.82">person</Label>
  </Object>
  <Object id="3">
    <Box x="513" y="259" width="90" height="84"/>
    <Label confidence="0.73">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.560Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.82">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="72" y="174" width="44" height="120"/>
    <Label confidence="0.82">person</Label>
  </Object>
  <Object id="3">
    <Box x="504" y="258" width="90" height="84"/>
    <Label confidence="0.73">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.600Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.85">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="75" y="175" width="44" height="120"/>
    <Label confidence="0.85">person</Label>
  </Object>
  <Object id="3">
    <Box x="495" y="258" width="90" height="84"/>
    <Label confidence="0.73">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.640Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.85">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="78" y="175" width="44" height="120"/>
    <Label confidence="0.85">person</Label>
  </Object>
  <Object id="3">
    <Box x="486" y="258" width="90" height="84"/>
    <Label confidence="0.76">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.680Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.85">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="82" y="175" width="44" height="120"/>
    <Label confidence="0.85">person</Label>
  </Object>
  <Object id="3">
    <Box x="477" y="257" width="90" height="84"/>
    <Label confidence="0.76">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.720Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.88">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="85" y="175" width="44" height="120"/>
    <Label confidence="0.88">person</Label>
  </Object>
  <Object id="3">
    <Box x="468" y="257" width="90" height="84"/>
    <Label confidence="0.76">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.760Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.88">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="88" y="176" width="44" height="120"/>
    <Label confidence="0.88">person</Label>
  </Object>
  <Object id="3">
    <Box x="459" y="256" width="90" height="84"/>
    <Label confidence="0.79">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.800Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.88">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="91" y="176" width="44" height="120"/>
    <Label confidence="0.88">person</Label>
  </Object>
  <Object id="3">
    <Box x="450" y="256" width="90" height="84"/>
    <Label confidence="0.79">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.840Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.91">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="94" y="176" width="44" height="120"/>
    <Label confidence="0.91">person</Label>
  </Object>
  <Object id="3">
    <Box x="441" y="256" width="90" height="84"/>
    <Label confidence="0.79">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.880Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.91">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="97" y="177" width="44" height="120"/>
    <Label confidence="0.91">person</Label>
  </Object>
  <Object id="3">
    <Box x="432" y="255" width="90" height="84"/>
    <Label confidence="0.82">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.920Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.91">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="100" y="177" width="44" height="120"/>
    <Label confidence="0.91">person</Label>
  </Object>
  <Object id="3">
    <Box x="423" y="255" width="90" height="84"/>
    <Label confidence="0.82">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:00.960Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.94">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="103" y="177" width="44" height="120"/>
    <Label confidence="0.94">person</Label>
  </Object>
  <Object id="3">
    <Box x="414" y="254" width="90" height="84"/>
    <Label confidence="0.82">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.000Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.94">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="106" y="178" width="44" height="120"/>
    <Label confidence="0.94">person</Label>
  </Object>
  <Object id="3">
    <Box x="405" y="254" width="90" height="84"/>
    <Label confidence="0.85">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.040Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.94">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="109" y="178" width="44" height="120"/>
    <Label confidence="0.94">person</Label>
  </Object>
  <Object id="3">
    <Box x="396" y="253" width="90" height="84"/>
    <Label confidence="0.85">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.080Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="112" y="178" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="387" y="253" width="90" height="84"/>
    <Label confidence="0.85">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.120Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="115" y="178" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="378" y="253" width="90" height="84"/>
    <Label confidence="0.88">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.160Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="118" y="179" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="369" y="252" width="90" height="84"/>
    <Label confidence="0.88">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.200Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="121" y="179" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="360" y="252" width="90" height="84"/>
    <Label confidence="0.88">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.240Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="124" y="179" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="351" y="251" width="90" height="84"/>
    <Label confidence="0.91">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.280Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="127" y="180" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="342" y="251" width="90" height="84"/>
    <Label confidence="0.91">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.320Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="130" y="180" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="333" y="251" width="90" height="84"/>
    <Label confidence="0.91">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.360Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="133" y="180" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="324" y="250" width="90" height="84"/>
    <Label confidence="0.94">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.400Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="136" y="181" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="315" y="250" width="90" height="84"/>
    <Label confidence="0.94">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.440Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="139" y="181" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="306" y="249" width="90" height="84"/>
    <Label confidence="0.94">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.480Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="142" y="181" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="297" y="249" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.520Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="145" y="182" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="288" y="249" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.560Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="148" y="182" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="279" y="248" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.600Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="151" y="182" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="271" y="248" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.640Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="154" y="182" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="262" y="247" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.680Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="157" y="183" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="253" y="247" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.720Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="160" y="183" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="244" y="247" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.760Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="163" y="183" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="235" y="246" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.800Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="166" y="184" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="226" y="246" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="0" y="300" width="56" height="36"/>
    <Label confidence="0.70">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.840Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="169" y="184" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="217" y="245" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="5" y="300" width="56" height="36"/>
    <Label confidence="0.70">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.880Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="172" y="184" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="208" y="245" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="10" y="300" width="56" height="36"/>
    <Label confidence="0.70">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.920Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="175" y="185" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="199" y="245" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="15" y="299" width="56" height="36"/>
    <Label confidence="0.73">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:01.960Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="178" y="185" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="190" y="244" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="20" y="299" width="56" height="36"/>
    <Label confidence="0.73">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.000Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="182" y="185" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="181" y="244" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="25" y="299" width="56" height="36"/>
    <Label confidence="0.73">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.040Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="185" y="185" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="172" y="243" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="30" y="299" width="56" height="36"/>
    <Label confidence="0.76">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.080Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="188" y="186" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="163" y="243" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="35" y="299" width="56" height="36"/>
    <Label confidence="0.76">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.120Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="191" y="186" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="154" y="243" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="40" y="299" width="56" height="36"/>
    <Label confidence="0.76">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.160Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="194" y="186" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="145" y="242" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="45" y="298" width="56" height="36"/>
    <Label confidence="0.79">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.200Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="197" y="187" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="136" y="242" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="50" y="298" width="56" height="36"/>
    <Label confidence="0.79">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.240Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="200" y="187" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="127" y="241" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="55" y="298" width="56" height="36"/>
    <Label confidence="0.79">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.280Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="203" y="187" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="118" y="241" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="60" y="298" width="56" height="36"/>
    <Label confidence="0.82">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.320Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="206" y="188" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="109" y="240" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="65" y="298" width="56" height="36"/>
    <Label confidence="0.82">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.360Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="209" y="188" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="100" y="240" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="70" y="297" width="56" height="36"/>
    <Label confidence="0.82">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.400Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="212" y="188" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="91" y="240" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="75" y="297" width="56" height="36"/>
    <Label confidence="0.85">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.440Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="215" y="188" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="82" y="239" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="80" y="297" width="56" height="36"/>
    <Label confidence="0.85">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.480Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="218" y="189" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="73" y="239" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="85" y="297" width="56" height="36"/>
    <Label confidence="0.85">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.520Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="221" y="189" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="64" y="238" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="90" y="297" width="56" height="36"/>
    <Label confidence="0.88">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.560Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="224" y="189" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="55" y="238" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="95" y="296" width="56" height="36"/>
    <Label confidence="0.88">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.600Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="227" y="190" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="46" y="238" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="100" y="296" width="56" height="36"/>
    <Label confidence="0.88">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.640Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="230" y="190" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="37" y="237" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="105" y="296" width="56" height="36"/>
    <Label confidence="0.91">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.680Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="233" y="190" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="28" y="237" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="110" y="296" width="56" height="36"/>
    <Label confidence="0.91">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.720Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="236" y="191" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="19" y="236" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="115" y="296" width="56" height="36"/>
    <Label confidence="0.91">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.760Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="239" y="191" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="3">
    <Box x="10" y="236" width="90" height="84"/>
    <Label confidence="0.97">bicycle</Label>
  </Object>
  <Object id="4">
    <Box x="120" y="296" width="56" height="36"/>
    <Label confidence="0.94">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.800Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="242" y="191" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="125" y="295" width="56" height="36"/>
    <Label confidence="0.94">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.840Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="245" y="192" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="130" y="295" width="56" height="36"/>
    <Label confidence="0.94">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.880Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="248" y="192" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="135" y="295" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.920Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="251" y="192" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="140" y="295" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:02.960Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="254" y="192" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="145" y="295" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.000Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="257" y="193" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="150" y="294" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.040Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="260" y="193" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="155" y="294" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.080Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="263" y="193" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="160" y="294" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.120Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="266" y="194" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="165" y="294" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.160Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="269" y="194" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="170" y="294" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.200Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="272" y="194" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="175" y="294" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.240Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="275" y="195" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="180" y="293" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.280Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="278" y="195" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="185" y="293" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.320Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="282" y="195" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="190" y="293" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.360Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="285" y="195" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="195" y="293" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.400Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="288" y="196" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="200" y="293" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.440Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="291" y="196" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="205" y="292" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.480Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="294" y="196" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="210" y="292" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.520Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="297" y="197" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="215" y="292" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.560Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="300" y="197" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="220" y="292" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.600Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="303" y="197" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="225" y="292" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.640Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="306" y="198" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="230" y="291" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.680Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="309" y="198" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="235" y="291" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.720Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="312" y="198" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="240" y="291" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.760Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="315" y="198" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="245" y="291" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.800Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="318" y="199" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="250" y="291" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.840Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="321" y="199" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="255" y="291" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.880Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="324" y="199" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="260" y="290" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.920Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="327" y="200" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="265" y="290" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
<?xml version="1.0" encoding="UTF-8"?>
<Frame xmlns="urn:bimxml:example:camera" UtcTime="2025-06-01T12:00:03.960Z" Source="gate">
  <Picture width="640" height="360"/>
  <Object id="1">
    <Box x="470" y="90" width="150" height="70"/>
    <Label confidence="0.97">car</Label>
    <Note>parked</Note>
  </Object>
  <Object id="2">
    <Box x="330" y="200" width="44" height="120"/>
    <Label confidence="0.97">person</Label>
  </Object>
  <Object id="4">
    <Box x="270" y="290" width="56" height="36"/>
    <Label confidence="0.97">dog</Label>
  </Object>
</Frame>
