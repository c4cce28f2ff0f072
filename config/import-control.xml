<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN" "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The wrapper artifact holds far more than gt-referencing; the plugin may use only what a bare installation has. -->
<import-control pkg="org.trigpoint">
  <allow pkg="java"/>
  <allow pkg="org.jspecify.annotations"/>
  <disallow pkg="org.trigpoint.tools"/>
  <allow pkg="org.trigpoint"/>
  <allow pkg="org.geotools.api"/>
  <allow pkg="org.geotools.referencing"/>
  <allow pkg="org.geotools.parameter"/>
  <allow pkg="org.geotools.metadata"/>
  <allow pkg="org.geotools.measure"/>
  <allow pkg="org.geotools.util"/>
  <allow pkg="org.geotools.geometry" exact-match="true"/>
  <allow pkg="javax.measure"/>
  <allow pkg="si.uom"/>
  <allow pkg="tech.units.indriya"/>
  <subpackage name="geodesy" strategyOnMismatch="disallowed">
    <allow class="com.sun.management.HotSpotDiagnosticMXBean"/>
    <allow pkg="net.sf.geographiclib"/>
    <allow pkg="java"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org.trigpoint.geodesy"/>
  </subpackage>
  <subpackage name="place" strategyOnMismatch="disallowed">
    <allow pkg="java"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org.trigpoint.geodesy"/>
    <allow pkg="org.trigpoint.place"/>
  </subpackage>
  <subpackage name="catalogue" strategyOnMismatch="disallowed">
    <allow pkg="java"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org.trigpoint.catalogue"/>
    <allow pkg="org.trigpoint.geodesy"/>
    <allow class="org.trigpoint.grid.store.KnownGrid"/>
  </subpackage>
  <subpackage name="national" strategyOnMismatch="disallowed">
    <allow pkg="org.trigpoint.national"/>
    <allow pkg="java"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org\.trigpoint\.(geodesy|grid|catalogue|chain)" regex="true"/>
    <allow class="org.trigpoint.recognition.KnownDatum"/>
  </subpackage>
  <subpackage name="(geotools|epsg|method|graph|link|motion|endpoint|stock)" regex="true">
    <disallow pkg="org\.trigpoint\.(planning|provider|text)" regex="true"/>
    <disallow pkg="org.trigpoint" exact-match="true"/>
  </subpackage>
  <subpackage name="rendering">
    <allow pkg="org.geotools.renderer.crs"/>
    <allow pkg="org.geotools.geometry.jts"/>
    <allow pkg="org.locationtech.jts"/>
    <allow pkg="org\.trigpoint\.(rendering|geotools\.atlas)" regex="true"/>
    <disallow pkg="org.trigpoint"/>
  </subpackage>
  <subpackage name="(planning|explain)" regex="true">
    <disallow pkg="org\.trigpoint\.(provider|text)" regex="true"/>
    <disallow pkg="org.trigpoint" exact-match="true"/>
  </subpackage>
  <subpackage name="provider">
    <disallow pkg="org.trigpoint.text"/>
    <disallow pkg="org.trigpoint" exact-match="true"/>
  </subpackage>
  <subpackage name="(chain|fast)" regex="true" strategyOnMismatch="disallowed">
    <allow pkg="java"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org.trigpoint.geodesy"/>
    <allow pkg="org.trigpoint.chain"/>
    <allow pkg="org.trigpoint.place"/>
    <allow class="org.trigpoint.fast.Branch.BLOCK"/>
  </subpackage>
  <subpackage name="grid" strategyOnMismatch="disallowed">
    <allow pkg="java"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org.trigpoint.geodesy"/>
    <allow pkg="org.trigpoint.grid" exact-match="true"/>
    <allow pkg="org\.trigpoint\.grid\.(deformation|mesh|page)" regex="true"/>
    <subpackage name="format">
      <allow pkg="mil.nga.tiff"/>
      <allow class="com\.google\.gson\.(Strictness|stream\.(JsonReader|JsonToken|MalformedJsonException))" regex="true"/>
      <allow pkg="org.trigpoint.grid.format"/>
    </subpackage>
    <subpackage name="store">
      <allow pkg="org.trigpoint.grid.format"/>
      <allow pkg="org.trigpoint.grid.store"/>
    </subpackage>
  </subpackage>
  <subpackage name="tools" strategyOnMismatch="disallowed">
    <allow pkg="java"/>
    <allow pkg="mil.nga.tiff"/>
    <allow pkg="org.jspecify.annotations"/>
    <allow pkg="org.trigpoint.catalogue"/>
    <allow pkg="org.trigpoint.grid"/>
    <allow pkg="org.trigpoint.national"/>
    <allow class="org.trigpoint.recognition.KnownDatum"/>
    <allow pkg="org.trigpoint.tools"/>
    <allow pkg="org.trigpoint" exact-match="true"/>
    <allow pkg="org.geotools.api"/>
    <allow pkg="org.geotools.referencing"/>
  </subpackage>
  <subpackage name="epsg">
    <allow pkg="org\.trigpoint\.(epsg|chain|geodesy|geotools|method|graph|place)" regex="true"/>
    <disallow pkg="org.trigpoint"/>
  </subpackage>
  <subpackage name="method">
    <allow pkg="org\.trigpoint\.(method|geodesy|chain|geotools|national|catalogue)" regex="true"/>
    <allow class="org.trigpoint.grid.DamagedGridException"/>
    <disallow pkg="org.trigpoint"/>
  </subpackage>
  <subpackage name="pipeline">
    <allow pkg="org\.trigpoint\.(pipeline|geodesy|chain|grid|geotools|text|method|national|catalogue|recognition)" regex="true"/>
    <disallow pkg="org.trigpoint"/>
  </subpackage>
  <subpackage name="recognition">
    <allow pkg="org.trigpoint.recognition"/>
    <disallow pkg="org.trigpoint"/>
  </subpackage>
  <subpackage name="text">
    <allow class="org\.trigpoint\.geotools\.correction\.(Corrections|KnownCrss)" regex="true"/>
    <allow pkg="org\.trigpoint\.(geodesy|geotools)\.atlas" regex="true"/>
    <allow class="com\.google\.gson\.(Strictness|stream\.(JsonReader|JsonToken|MalformedJsonException))" regex="true"/>
    <allow pkg="org\.trigpoint\.(text|recognition|catalogue|grid)" regex="true"/>
    <disallow pkg="org.trigpoint"/>
  </subpackage>
</import-control>
