<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.padiclinalg</groupId>
    <artifactId>padic-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>padic-arithmetic-dgemm</artifactId>
  <name>padic-linalg exact dgemm</name>
  <description>Exact products of integer matrices held in doubles</description>

  <properties>
    <!-- javac always warns of an incubating module; .ci/run fails on any other warning. -->
    <lint.failOnWarning>false</lint.failOnWarning>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jblas</groupId>
      <artifactId>jblas</artifactId>
      <!-- It is 19 MB. Wherever it is present, it is timed, and used if it wins. -->
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Not in module-info.java, where the incubating module would raise a warning in every user's build. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- javac always warns of that module, so it speaks only under -Plint. -->
          <showWarnings>${lint.active}</showWarnings>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
            <arg>--add-reads=org.padiclinalg.dgemm=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <option>--add-modules=jdk.incubator.vector</option>
            <option>--add-reads=org.padiclinalg.dgemm=jdk.incubator.vector</option>
          </additionalOptions>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
