<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.padiclinalg</groupId>
    <artifactId>padic-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>padic-arithmetic-bigint</artifactId>
  <name>padic-linalg backend bigint</name>
  <description>The backend for any modulus, on BigInteger</description>

  <dependencies>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-dgemm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jblas</groupId>
      <artifactId>jblas</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
