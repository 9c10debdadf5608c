<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches what stands in for Google's SDK into ../target/tools: `mvn initialize`. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>app.tonebrush</groupId>
  <artifactId>tonebrush-tools</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>7.10.0</version>
    </dependency>
  </dependencies>

  <build>
    <directory>../target/tools</directory>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>proguard</id>
            <phase>initialize</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/proguard</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>single-jars</id>
            <phase>initialize</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <artifactItems>
                <!-- For the aapt2 and the framework resources inside it. -->
                <artifactItem>
                  <groupId>org.apktool</groupId>
                  <artifactId>apktool-lib</artifactId>
                  <version>3.0.3</version>
                  <destFileName>apktool.jar</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>com.jakewharton.android.repackaged</groupId>
                  <artifactId>dalvik-dx</artifactId>
                  <version>16.0.1</version>
                  <destFileName>dx.jar</destFileName>
                </artifactItem>
                <!-- The oldest Android that the app runs on, to check its calls against. -->
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all</artifactId>
                  <version>11-robolectric-6757853</version>
                  <destFileName>android-11.jar</destFileName>
                </artifactItem>
                <!-- The two Androids that Robolectric runs it on. -->
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>11-robolectric-6757853-i7</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>15-robolectric-14663667-2-i7</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
