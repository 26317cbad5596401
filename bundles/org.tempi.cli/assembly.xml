<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>command</id>
  <formats><format>dir</format><format>zip</format></formats>
  <files>
    <file><source>${project.build.directory}/shaded/tpi.jar</source></file>
    <file><source>scripts/tpi</source><fileMode>0755</fileMode></file>
    <file><source>scripts/warm-up.tpi</source></file>
    <file><source>scripts/tpi.cmd</source><lineEnding>crlf</lineEnding></file>
  </files>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes><include>tools.aqua:*</include></includes>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
    </dependencySet>
  </dependencySets>
</assembly>
