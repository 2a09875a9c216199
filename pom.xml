<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>popov</groupId>
  <artifactId>popov-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>popov</name>
  <description>Reference implementation and conformance suite for shifted Popov forms of polynomial matrices.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <modules>
    <module>reference</module>
    <module>fast</module>
    <module>test-vectors</module>
    <module>oracle</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-21T00:00:00Z</project.build.outputTimestamp>
    <surefire.version>3.5.4</surefire.version>
    <!-- JUnit tags that the quick suite leaves to the profiles of the same names. -->
    <excludedGroups>slow,peers</excludedGroups>
    <argLine>--add-modules jdk.incubator.vector -XX:+UseSerialGC -Xmx2g</argLine>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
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
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <compilerArgs>
              <!-- Linking each concatenation on first use would slow every start. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>${surefire.version}</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <!-- A name need not match in every module. The execution selected-tests asks that it does in one. -->
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-assembly-plugin</artifactId>
          <version>3.7.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.0</version>
          <configuration>
            <java>
              <googleJavaFormat>
                <version>1.28.0</version>
              </googleJavaFormat>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Error Prone and -Xlint on source and tests, NullAway on source. javac 17 cannot silence its
         notice about incubating modules, so .ci/run fails on the other warnings in place of -Werror. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <showWarnings>true</showWarnings>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-processing</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -XepDisableWarningsInGeneratedCode -Xep:NullAway:ERROR -XepOpt:NullAway:OnlyNullMarked=true</arg>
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
                  <version>0.12.10</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Every build but the launcher's also packages the sources, the Javadoc and the archives. -->
    <profile>
      <id>release</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <!-- Fails the last module if a name in -Dtest= selected no test in any. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.1</version>
            <executions>
              <execution>
                <id>selected-tests</id>
                <phase>test</phase>
                <goals>
                  <goal>bsh-property</goal>
                </goals>
                <configuration>
                  <source><![CDATA[
                    import java.util.regex.*;
                    import org.apache.maven.surefire.api.testset.*;

                    given = session.getUserProperties();
                    modules = session.getProjects();
                    if (!given.containsKey("test") || project != modules.get(modules.size() - 1)
                        || given.containsKey("skipTests") || given.containsKey("maven.test.skip")
                        || "false".equals(given.getProperty("surefire.failIfNoSpecifiedTests"))) {
                      return;
                    }
                    unmatched = new ArrayList(new TestListResolver(given.getProperty("test")).getIncludedPatterns());
                    testcase = Pattern.compile("<testcase name=\"(\\w*)[^\"]*\" classname=\"([^\"$]*)");
                    for (module : modules) {
                      reports = new File(module.getBuild().getDirectory(), "surefire-reports").listFiles();
                      for (report : reports == null ? new File[0] : reports) {
                        if (report.getName().endsWith(".xml") && report.lastModified() >= session.getStartTime().getTime()) {
                          ran = testcase.matcher(java.nio.file.Files.readString(report.toPath()));
                          while (ran.find()) {
                            for (name : new ArrayList(unmatched)) {
                              if (name.matchAsInclusive(ran.group(2).replace('.', '/') + ".class", ran.group(1))) {
                                unmatched.remove(name);
                              }
                            }
                          }
                        }
                      }
                    }
                    if (!unmatched.isEmpty()) {
                      throw new IllegalArgumentException("-Dtest= selected no test with " + unmatched);
                    }
                  ]]></source>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency>
                <groupId>org.apache.maven.surefire</groupId>
                <artifactId>surefire-api</artifactId>
                <version>${surefire.version}</version>
              </dependency>
            </dependencies>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <id>sources</id>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <detectOfflineLinks>false</detectOfflineLinks>
              <bottom>popov ${project.version}</bottom>
              <additionalJOptions>
                <option>-J-XX:TieredStopAtLevel=1</option>
              </additionalJOptions>
            </configuration>
            <executions>
              <execution>
                <id>javadoc</id>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- What ./popov builds: the program alone, apart from the usual output. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/launcher</directory>
      </build>
    </profile>
    <profile>
      <id>slow</id>
      <properties>
        <groups>slow</groups>
        <excludedGroups>peers</excludedGroups>
      </properties>
    </profile>
    <profile>
      <id>peers</id>
      <properties>
        <groups>peers</groups>
        <excludedGroups>slow</excludedGroups>
      </properties>
    </profile>
    <!-- PIT. Each module adds one execution for each of its scopes, with the threshold;
         .ci/mutation runs them and counts time-outs apart from kills. -->
    <profile>
      <id>mutation</id>
      <properties>
        <!-- Each time-out starts a new JVM, so the optimizing compiler never pays. -->
        <mutation.jvm>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx512m -Djqwik.database=</mutation.jvm>
        <!-- Milliseconds beyond its usual time after which a test counts as endless. -->
        <mutation.timeout>3000</mutation.timeout>
        <mutation.reference>popov.reference.*</mutation.reference>
        <mutation.checker>popov.oracle.Checker,popov.oracle.Verdict,popov.oracle.check.*,popov.oracle.certificate.*</mutation.checker>
        <mutation.command>popov.oracle.cli.CheckCommand*,popov.oracle.cli.CheckedImplementation,popov.oracle.claim.*,popov.oracle.format.json.ClaimsJson,popov.oracle.format.json.AnswerJson,popov.oracle.format.read.AnswerTextReader,popov.oracle.format.read.AnswerRemarks,popov.oracle.format.read.AnswerHeading</mutation.command>
        <mutation.paper>popov.fast.paper.*</mutation.paper>
        <mutation.arithmetic>popov.fast.kernel.*,popov.fast.field.*,popov.fast.matrix.*,popov.fast.run.*</mutation.arithmetic>
        <mutation.fast>popov.fast.*</mutation.fast>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <configuration>
              <skip>true</skip>
              <outputFormats>XML,HTML</outputFormats>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
