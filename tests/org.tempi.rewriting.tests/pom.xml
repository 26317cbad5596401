<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tempi</groupId>
    <artifactId>org.tempi.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tempi.rewriting.tests</artifactId>
  <packaging>jar</packaging>
  <dependencies>
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.core</artifactId></dependency>
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.rewriting</artifactId></dependency>
    <dependency><groupId>org.ow2.asm</groupId><artifactId>asm</artifactId></dependency>
    <dependency><groupId>it.unimi.dsi</groupId><artifactId>fastutil-core</artifactId></dependency>
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.engine.tests</artifactId><version>${project.version}</version><type>test-jar</type><scope>test</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
