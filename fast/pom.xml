<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>popov</groupId>
    <artifactId>popov-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>popov-fast</artifactId>
  <name>popov fast</name>
  <description>Neiger's ISSAC 2016 algorithms on tuned arithmetic.</description>

  <dependencies>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <!-- ArchUnit logs through SLF4J, which warns unless it has a provider. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Not in module-info.java, so that users need no incubating module to compile or run. -->
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-reads=popov.fast=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- mvn -Pjmh -pl fast test-compile exec:exec [-Djmh.run="popov.fast.benchmark.SmithRounds"] -->
    <profile>
      <id>jmh</id>
      <properties>
        <jmh.run>org.openjdk.jmh.Main -f 1 -wi 3 -w 1 -i 5 -r 1 -foe true</jmh.run>
      </properties>
      <build>
        <!-- Apart from target/, whose classes were compiled without the JMH generator. -->
        <directory>${project.basedir}/target/jmh</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>1.37</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>--add-modules jdk.incubator.vector -XX:+UseParallelGC -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0 -classpath %classpath ${jmh.run}</commandlineArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <executions>
              <execution>
                <id>paper</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <targetClasses>${mutation.paper}</targetClasses>
                  <targetTests>popov.fast.paper.*</targetTests>
                  <parseSurefireArgLine>false</parseSurefireArgLine>
                  <argLine>${mutation.jvm}</argLine>
                  <timeoutConstant>${mutation.timeout}</timeoutConstant>
                  <mutationThreshold>90</mutationThreshold>
                  <reportsDirectory>${project.build.directory}/pit/paper</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>arithmetic</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <targetClasses>${mutation.arithmetic}</targetClasses>
                  <targetTests>popov.fast.kernel.*,popov.fast.field.*,popov.fast.matrix.*,popov.fast.run.*,popov.fast.basis.*</targetTests>
                  <parseSurefireArgLine>false</parseSurefireArgLine>
                  <argLine>${mutation.jvm} --add-modules jdk.incubator.vector -Dpopov.kernels=plain</argLine>
                  <timeoutConstant>${mutation.timeout}</timeoutConstant>
                  <mutationThreshold>80</mutationThreshold>
                  <reportsDirectory>${project.build.directory}/pit/arithmetic</reportsDirectory>
                </configuration>
              </execution>
              <execution>
                <id>fast</id>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <skip>false</skip>
                  <targetClasses>${mutation.fast}</targetClasses>
                  <!-- These have the scopes above. -->
                  <excludedClasses>popov.fast.paper.*,popov.fast.kernel.*,popov.fast.field.*,popov.fast.matrix.*,popov.fast.run.*</excludedClasses>
                  <targetTests>popov.fast.*</targetTests>
                  <excludedTestClasses>popov.fast.LayersTest,popov.fast.paper.*,popov.fast.kernel.*,popov.fast.field.*,popov.fast.matrix.*</excludedTestClasses>
                  <parseSurefireArgLine>false</parseSurefireArgLine>
                  <argLine>${mutation.jvm} --add-modules jdk.incubator.vector -Dpopov.kernels=plain</argLine>
                  <timeoutConstant>${mutation.timeout}</timeoutConstant>
                  <mutationThreshold>80</mutationThreshold>
                  <reportsDirectory>${project.build.directory}/pit/fast</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
