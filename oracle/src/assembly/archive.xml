<?xml version="1.0" encoding="UTF-8"?>
<!-- The program for those who have only Java. Paths are the checkout's, so the manual's hold. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>program.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>CITATION.cff</include>
        <include>CONTRIBUTING.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>oracle/adapters/**</include>
        <include>oracle/src/main/resources/popov/oracle/adapter/*.py</include>
        <include>test-vectors/**</include>
      </includes>
      <excludes>
        <exclude>test-vectors/pom.xml</exclude>
        <exclude>test-vectors/src/**</exclude>
        <exclude>**/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/dist/NOTICE</source>
    </file>
  </files>
</assembly>
