<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.afterglow</groupId>
    <artifactId>afterglow-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>afterglow-effects</artifactId>
  <name>Afterglow effects</name>
  <description>Glow, image filters, shadows, mirrors, particles and isosurfaces for libGDX.</description>

  <dependencies>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx</artifactId>
      <version>${gdx.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../assets</directory>
        <!-- core/pom.xml leaves out the same. -->
        <includes>
          <include>shaders/blur/**</include>
          <include>shaders/common/**</include>
          <include>shaders/deferred/**</include>
          <include>shaders/filter/**</include>
          <include>shaders/glow/**</include>
          <include>shaders/mirror/**</include>
          <include>shaders/particle/**</include>
          <include>shaders/post/**</include>
          <include>shaders/shadow/**</include>
          <include>shaders/shadow-maps/**</include>
          <include>shaders/transparency/**</include>
          <include>i18n/messages/app*.properties</include>
          <include>i18n/messages/file*.properties</include>
          <include>i18n/messages/filter*.properties</include>
          <include>i18n/messages/gl*.properties</include>
          <include>i18n/messages/id*.properties</include>
          <include>i18n/messages/param*.properties</include>
        </includes>
      </resource>
    </resources>
  </build>

  <profiles>
    <profile>
      <id>documented</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <doclint>reference,syntax</doclint>
              <quiet>true</quiet>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
