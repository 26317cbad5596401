<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tempi</groupId>
    <artifactId>org.tempi.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tempi.install.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Installs a bare platform, then the feature from the built update site, and checks a file there.</description>
  <properties>
    <platform>${project.build.directory}/platform</platform>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <dependencies>
    <!-- Only so that a parallel build finishes the update site first. -->
    <dependency><groupId>org.tempi</groupId><artifactId>org.tempi.repository</artifactId><version>${project.version}</version><type>pom</type><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <repositories>${project.baseUri}../../releng/org.tempi.repository/target/repository</repositories>
          <destination>${platform}</destination>
          <profile>platform</profile>
          <!-- Nothing that needs native code is started, so this platform runs anywhere. -->
          <p2os>linux</p2os><p2ws>gtk</p2ws><p2arch>x86_64</p2arch>
        </configuration>
        <executions>
          <execution>
            <id>platform</id>
            <phase>pre-integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration>
              <installIUs>org.eclipse.ui.ide.application,org.eclipse.equinox.launcher,org.eclipse.equinox.simpleconfigurator,org.apache.felix.scr,tooling.osgi.bundle.default,toolinggtk.linux.x86_64org.eclipse.equinox.simpleconfigurator,toolinggtk.linux.x86_64org.apache.felix.scr,toolinggtk.linux.x86_64org.eclipse.equinox.common,toolinggtk.linux.x86_64org.eclipse.core.runtime</installIUs>
            </configuration>
          </execution>
          <execution>
            <id>feature</id>
            <phase>integration-test</phase>
            <goals><goal>director</goal></goals>
            <configuration><installIUs>org.tempi.feature.feature.group</installIUs></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>start-afresh</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${platform}"/>
                <delete dir="${project.build.directory}/workspace"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>platform-lacks-tempi</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <fail message="The bare platform already has Tempi or Xtext.">
                  <condition>
                    <resourcecount when="greater" count="0">
                      <fileset dir="${platform}/plugins" includes="org.tempi.*,org.eclipse.xtext*"/>
                    </resourcecount>
                  </condition>
                </fail>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>site-has-the-released-units</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java classname="org.tempi.install.tests.ReleasedUnits" classpath="${project.build.outputDirectory}" fork="true" failonerror="true">
                  <arg value="${tempi.root}/releng/org.tempi.repository/target/repository"/>
                  <arg value="${tempi.root}/tests/released"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>check-a-file</id>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <echo file="${platform}/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info" append="true"
                    message="${project.artifactId},${qualifiedVersion},../${project.build.finalName}.jar,4,false${line.separator}"/>
                <java classname="org.eclipse.equinox.launcher.Main" fork="true" failonerror="true" timeout="120000">
                  <classpath><fileset dir="${platform}/plugins" includes="org.eclipse.equinox.launcher_*.jar"/></classpath>
                  <arg line="-consoleLog -application org.tempi.install.tests.check -data"/>
                  <arg value="${project.build.directory}/workspace"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
