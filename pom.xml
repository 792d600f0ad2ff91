<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- What the modules share is in config/pom.xml. They do not wait for this pom, so its check runs beside them. -->
  <parent>
    <groupId>dev.ramsgate</groupId>
    <artifactId>ramsgate</artifactId>
    <version>0.1.0</version>
    <relativePath>config</relativePath>
  </parent>

  <artifactId>ramsgate-build</artifactId>
  <packaging>pom</packaging>
  <description>The modules, and the formatter on all of their code</description>

  <modules>
    <module>config</module>
    <module>engine</module>
    <module>data</module>
    <module>study</module>
    <module>app</module>
  </modules>

  <profiles>
    <!-- On in every build but the launcher's. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <modules>
        <module>lint</module>
        <module>spark</module>
        <module>dist</module>
      </modules>
      <dependencies>
        <!-- Only for the order: the engine's tests fill the processor, and the compiling that follows leaves a core free. -->
        <dependency>
          <groupId>dev.ramsgate</groupId>
          <artifactId>ramsgate-engine</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <includes>
                  <include>*/src/*/java/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.103.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The launcher adds this for a run on Spark. -->
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>

    <!-- The zip without the static checks: mvn -Dlauncher -Pdist package -->
    <profile>
      <id>dist</id>
      <modules>
        <module>spark</module>
        <module>dist</module>
      </modules>
    </profile>
  </profiles>
</project>
