<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.ramsgate</groupId>
    <artifactId>ramsgate</artifactId>
    <version>0.1.0</version>
    <relativePath>../config</relativePath>
  </parent>

  <artifactId>ramsgate-lint</artifactId>
  <description>PMD on every module's sources and tests, as a module of its own so that it runs beside the others</description>

  <dependencies>
    <!-- Only for the order, as in the root's pom. -->
    <dependency>
      <groupId>dev.ramsgate</groupId>
      <artifactId>ramsgate-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- It has no classes, but PMD would skip a module that is packaged as a pom. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.1.4</version>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-pmd-plugin</artifactId>
        <version>3.28.0</version>
        <configuration>
          <rulesets>
            <ruleset>${project.basedir}/rules.xml</ruleset>
          </rulesets>
          <compileSourceRoots>
            <root>${maven.multiModuleProjectDirectory}</root>
          </compileSourceRoots>
          <includes>
            <include>*/src/*/java/**/*.java</include>
          </includes>
          <targetJdk>${maven.compiler.release}</targetJdk>
          <typeResolution>false</typeResolution>
          <skipPmdError>false</skipPmdError>
          <printFailingErrors>true</printFailingErrors>
          <linkXRef>false</linkXRef>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>net.sourceforge.pmd</groupId>
            <artifactId>pmd-core</artifactId>
            <version>7.29.0</version>
          </dependency>
          <dependency>
            <groupId>net.sourceforge.pmd</groupId>
            <artifactId>pmd-java</artifactId>
            <version>7.29.0</version>
          </dependency>
        </dependencies>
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
</project>
