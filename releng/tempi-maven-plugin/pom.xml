<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tempi</groupId>
    <artifactId>org.tempi.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>tempi-maven-plugin</artifactId>
  <packaging>maven-plugin</packaging>
  <name>Tempi Maven Plugin</name>
  <prerequisites><maven>3.8.1</maven></prerequisites>
  <dependencies>
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.engine</artifactId></dependency>
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.symbolic</artifactId></dependency>
    <dependency><groupId>tools.aqua</groupId><artifactId>z3-turnkey</artifactId></dependency>
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.lang</artifactId></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext</artifactId></dependency>
    <dependency><groupId>it.unimi.dsi</groupId><artifactId>fastutil-core</artifactId></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId></dependency>
    <dependency><groupId>org.apache.maven</groupId><artifactId>maven-plugin-api</artifactId><version>3.9.9</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.maven</groupId><artifactId>maven-core</artifactId><version>3.9.9</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.maven.plugin-tools</groupId><artifactId>maven-plugin-annotations</artifactId><version>3.15.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-plugin-plugin</artifactId>
        <version>3.15.1</version>
        <configuration><goalPrefix>tempi</goalPrefix></configuration>
      </plugin>
    </plugins>
  </build>
</project>
