<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>padic-example-plugin</artifactId>
  <version>1.0</version>
  <description>A backend and an eigenvalue method, built against the published artifacts alone</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <padic.version>0.3.0</padic.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-linalg</artifactId>
      <version>${padic.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- The contract tests, and the two libraries that they use. -->
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-api</artifactId>
      <version>${padic.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-linalg</artifactId>
      <version>${padic.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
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
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <compilerArgs>
            <arg>-Xlint:all</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>
</project>
