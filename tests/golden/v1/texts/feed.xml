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
