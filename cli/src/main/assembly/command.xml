<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>command</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <files>
    <file>
      <source>src/main/scripts/trigpoint</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../LICENSE</source>
    </file>
    <file>
      <source>src/main/assembly/NOTICE</source>
    </file>
    <file>
      <source>../samples/british-points.csv</source>
      <outputDirectory>samples</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <!-- Without versions, so that an upgrade replaces a library instead of leaving two. -->
      <outputFileNameMapping>${artifact.artifactId}${dashClassifier?}.jar</outputFileNameMapping>
      <scope>runtime</scope>
      <excludes>
        <!-- The plugin holds its own relocated copies. -->
        <exclude>mil.nga:tiff</exclude>
        <exclude>com.google.code.gson:gson</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
