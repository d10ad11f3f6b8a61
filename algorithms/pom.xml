<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.padiclinalg</groupId>
    <artifactId>padic-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>padic-linalg</artifactId>
  <description>Matrices over Q_p: factorisations, Schur forms, slopes and eigenvalues</description>

  <dependencies>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-long</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.padiclinalg</groupId>
      <artifactId>padic-arithmetic-bigint</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>cc.redberry</groupId>
      <artifactId>rings</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
