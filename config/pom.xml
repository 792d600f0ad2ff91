<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.ramsgate</groupId>
  <artifactId>ramsgate</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>Ramsgate</name>
  <description>A reliability, availability, maintainability and safety workbench for process plants</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <build.folder>target</build.folder>
    <tests.excluded>public-data</tests.excluded>
    <!-- A module's own options for the just-in-time compilers, whose work is a large part of a short run. -->
    <tests.jit>-XX:TieredStopAtLevel=1</tests.jit>
    <!-- Test classes run side by side. This says whether the tests within a class do too. -->
    <tests.methods>same_thread</tests.methods>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <scope>import</scope>
        <type>pom</type>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${project.basedir}/${build.folder}</directory>
    <plugins>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <!-- Plain concatenation starts faster than its invokedynamic form. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <excludedGroups>${tests.excluded}</excludedGroups>
          <argLine>
            -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -XX:+UseCondCardMark -Xms1g -XX:+UseTransparentHugePages
            -XX:ReservedCodeCacheSize=240m --enable-native-access=ALL-UNNAMED ${tests.jit}
          </argLine>
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.classes.default = concurrent
              junit.jupiter.execution.parallel.mode.default = ${tests.methods}
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 4
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 4
              junit.jupiter.testclass.order.default = org.junit.jupiter.api.ClassOrderer$OrderAnnotation
            </configurationParameters>
          </properties>
          <systemPropertyVariables>
            <ramsgate.root>${maven.multiModuleProjectDirectory}</ramsgate.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- On in every build but the launcher's. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing,-serial,-classfile</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- Error Prone's checks on arithmetic, equality, threads and dead code. All 500 take three times as long. -->
                    <arg>
                      -Xplugin:ErrorProne -XepDisableAllChecks -XepOpt:NullAway:OnlyNullMarked=true
                      -Xep:AlreadyChecked -Xep:ArgumentSelectionDefectChecker -Xep:ArrayAsKeyOfSetOrMap -Xep:ArrayEquals
                      -Xep:ArrayHashCode -Xep:ArrayRecordComponent -Xep:ArrayToString -Xep:BadComparable
                      -Xep:BadShiftAmount -Xep:BoxedPrimitiveEquality -Xep:ClassCanBeStatic
                      -Xep:ClassInitializationDeadlock -Xep:CollectionIncompatibleType -Xep:ComparisonOutOfRange
                      -Xep:ConditionalExpressionNumericPromotion -Xep:ConstantOverflow -Xep:DeadException
                      -Xep:DefaultCharset -Xep:DuplicateBranches -Xep:DuplicateMapKeys -Xep:EnumOrdinal
                      -Xep:EqualsIncompatibleType -Xep:EqualsNaN -Xep:EqualsWrongThing -Xep:Finally -Xep:FloatCast
                      -Xep:FloatingPointLiteralPrecision -Xep:FormatString -Xep:FutureReturnValueIgnored -Xep:HidingField
                      -Xep:IdentityBinaryExpression -Xep:ImmutableEnumChecker -Xep:InfiniteRecursion -Xep:IntLongMath
                      -Xep:InvalidPatternSyntax -Xep:LongDoubleConversion -Xep:LoopConditionChecker
                      -Xep:LossyPrimitiveCompare -Xep:MathAbsoluteNegative -Xep:MathRoundIntLong
                      -Xep:MissingCasesInEnumSwitch -Xep:MissingOverride -Xep:ModifiedButNotUsed
                      -Xep:ModifyCollectionInEnhancedForLoop -Xep:NarrowCalculation -Xep:NarrowingCompoundAssignment
                      -Xep:NonAtomicVolatileUpdate -Xep:NullAway:ERROR -Xep:ObjectToString -Xep:OperatorPrecedence
                      -Xep:OptionalEquality -Xep:ReferenceEquality -Xep:RequireExplicitNullMarking:ERROR -Xep:ReturnValueIgnored
                      -Xep:SelfAssignment -Xep:SelfComparison -Xep:StreamResourceLeak -Xep:StringCaseLocaleUsage
                      -Xep:StringSplitter -Xep:SystemConsoleNull -Xep:ThreadPriorityCheck
                      -Xep:UnicodeDirectionalityCharacters -Xep:UnusedMethod -Xep:UnusedNestedClass -Xep:UnusedVariable
                      -Xep:WaitNotInLoop -Xep:XorPower
                    </arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.14.4</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The launcher builds into its own folder, so that its unchecked classes never stand in for checked ones. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher</name>
        </property>
      </activation>
      <properties>
        <build.folder>target/launcher</build.folder>
        <maven.test.skip>true</maven.test.skip>
      </properties>
    </profile>

    <!-- Adds the tests that read public data sets: mvn verify -Dpublic.data=FOLDER -->
    <profile>
      <id>public-data</id>
      <activation>
        <property>
          <name>public.data</name>
        </property>
      </activation>
      <properties>
        <tests.excluded>nothing</tests.excluded>
      </properties>
    </profile>
  </profiles>
</project>
