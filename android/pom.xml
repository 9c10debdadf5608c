<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles and lints the Kotlin. scripts/app.sh calls its goals, and makes the APK of the result. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>app.tonebrush</groupId>
  <artifactId>tonebrush</artifactId>
  <version>0.1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <kotlin.version>2.4.21</kotlin.version>
    <!-- The daemon outlives Maven and holds its pipes open, which hangs scripts. -->
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>robolectric</artifactId>
      <version>4.18.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>15-robolectric-14663667-2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src/main/kotlin</sourceDirectory>
    <testSourceDirectory>src/test/kotlin</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <version>${kotlin.version}</version>
        <executions>
          <execution>
            <id>app</id>
            <configuration>
              <sourceDirs>
                <dir>target/generated</dir>
              </sourceDirs>
              <jvmTarget>1.8</jvmTarget>
              <args>
                <arg>-Werror</arg>
                <!-- Later JDKs have methods that Android 11 lacks. -->
                <arg>-Xjdk-release=1.8</arg>
                <arg>-Xlambdas=class</arg>
                <arg>-Xsam-conversions=class</arg>
              </args>
            </configuration>
          </execution>
          <execution>
            <id>tests</id>
            <configuration>
              <sourceDirs>
                <dir>src/test/kotlin</dir>
                <dir>target/generated</dir>
              </sourceDirs>
              <jvmTarget>17</jvmTarget>
              <args>
                <arg>-Werror</arg>
              </args>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
      </plugin>
      <plugin>
        <groupId>com.github.gantsign.maven</groupId>
        <artifactId>ktlint-maven-plugin</artifactId>
        <version>3.7.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Robolectric needs two AndroidX libraries. Switched on only where they do not resolve without it. -->
    <profile>
      <id>google</id>
      <repositories>
        <repository>
          <id>google</id>
          <url>https://maven.google.com</url>
        </repository>
      </repositories>
    </profile>
  </profiles>
</project>
