<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.padiclinalg</groupId>
    <artifactId>padic-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>padic-applications</artifactId>
  <name>padic-linalg applications</name>
  <description>Weil polynomials and zeta functions, on the public API of padic-linalg</description>

  <dependencies>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-linalg</artifactId>
    </dependency>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-linalg</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
