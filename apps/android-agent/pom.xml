<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the agent from Maven artifacts alone, with no Android SDK. Run it through `npm run agent` or `npm run test:agent`. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.framecap</groupId>
  <artifactId>agent</artifactId>
  <version>0.1.0</version>

  <properties>
    <!-- Raise it with every release: phones upgrade by this number. -->
    <agent.versionCode>1</agent.versionCode>
    <agent.target>${project.basedir}/target</agent.target>

    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <kotlin.version>2.4.21</kotlin.version>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
    <android.tools.version>8.13.0</android.tools.version>
    <aapt2.version>8.13.0-13719691</aapt2.version>
    <aapt2.platform>linux</aapt2.platform>
    <aapt2.file>aapt2</aapt2.file>
    <android.version>15-robolectric-13954326</android.version>
    <!-- The Android builds that this Robolectric version runs. -->
    <robolectric.version>4.18.1</robolectric.version>
    <robolectric.sdk26>8.0.0_r4-robolectric-r1-i7</robolectric.sdk26>
    <robolectric.sdk29>10-robolectric-5803371-i7</robolectric.sdk29>
    <robolectric.sdk35>15-robolectric-14663667-2-i7</robolectric.sdk35>

    <tools>${agent.target}/tools</tools>
    <test.libraries>${agent.target}/test-libraries</test.libraries>
    <!-- Outside the checkout: Robolectric cannot load these from a path with a space or an accent. -->
    <test.platforms>${settings.localRepository}/dev/framecap/test-platforms</test.platforms>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>${kotlin.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-test-junit</artifactId>
      <version>${kotlin.version}</version>
      <scope>test</scope>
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
      <version>${robolectric.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- Last, so that the libraries bundled in it hide nothing above. -->
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>${android.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <directory>${agent.target}</directory>
    <sourceDirectory>src/main/kotlin</sourceDirectory>
    <testSourceDirectory>src/test/kotlin</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>../../packages/shared/vectors</directory>
        <targetPath>vectors</targetPath>
      </testResource>
    </testResources>

    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <silent>true</silent>
        </configuration>
        <executions>
          <execution>
            <id>aapt2</id>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>com.android.tools.build</groupId>
                  <artifactId>aapt2</artifactId>
                  <version>${aapt2.version}</version>
                  <classifier>${aapt2.platform}</classifier>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${tools}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>tools</id>
            <phase>initialize</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <!-- R8 is inside this one. -->
                <artifactItem>
                  <groupId>com.android.tools.build</groupId>
                  <artifactId>builder</artifactId>
                  <version>${android.tools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>com.android.tools.build</groupId>
                  <artifactId>apksig</artifactId>
                  <version>${android.tools.version}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.jetbrains.kotlin</groupId>
                  <artifactId>kotlin-stdlib</artifactId>
                </artifactItem>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all</artifactId>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${tools}</outputDirectory>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
          <execution>
            <id>test-aars</id>
            <phase>generate-test-resources</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeTypes>aar</includeTypes>
              <stripVersion>true</stripVersion>
              <outputDirectory>${test.libraries}</outputDirectory>
            </configuration>
          </execution>
          <!-- Fetched by Maven and not by Robolectric, so that mirrors apply and the simulation runs offline. -->
          <execution>
            <id>test-platforms</id>
            <phase>generate-test-resources</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>${robolectric.sdk26}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>${robolectric.sdk29}</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>${robolectric.sdk35}</version>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${test.platforms}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>test-classpath</id>
            <phase>generate-test-resources</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <excludeTypes>aar</excludeTypes>
              <outputFile>${test.libraries}/classpath.txt</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>android-resources</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <chmod file="${tools}/${aapt2.file}" perm="+x"/>
                <exec executable="${tools}/${aapt2.file}" failonerror="true">
                  <arg value="compile"/>
                  <arg value="--dir"/><arg file="src/main/res"/>
                  <arg value="-o"/><arg file="${agent.target}/compiled-resources.zip"/>
                </exec>
                <exec executable="${tools}/${aapt2.file}" failonerror="true">
                  <arg line="link --min-sdk-version 26 --target-sdk-version 35"/>
                  <arg line="--version-code ${agent.versionCode} --version-name ${project.version}"/>
                  <arg value="-I"/><arg file="${tools}/android-all.jar"/>
                  <arg value="--manifest"/><arg file="src/main/AndroidManifest.xml"/>
                  <arg value="--java"/><arg file="${agent.target}/generated-sources/r"/>
                  <arg value="--proguard"/><arg file="${agent.target}/manifest-keep.pro"/>
                  <arg value="-o"/><arg file="${agent.target}/resources.apk"/>
                  <arg file="${agent.target}/compiled-resources.zip"/>
                </exec>
                <mkdir dir="${project.build.outputDirectory}"/>
                <javac srcdir="${agent.target}/generated-sources/r" destdir="${project.build.outputDirectory}"
                       release="17" includeantruntime="false" createMissingPackageInfoClass="false"/>
              </target>
            </configuration>
          </execution>
          <!-- Maven leaves AARs off the class path, so their classes are unpacked. -->
          <execution>
            <id>test-aars</id>
            <phase>generate-test-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <unzip src="${test.libraries}/monitor.aar" dest="${test.libraries}/monitor" overwrite="false"/>
                <unzip src="${test.libraries}/espresso-idling-resource.aar" dest="${test.libraries}/idling" overwrite="false"/>
                <echo file="${test.libraries}/platforms.txt" message="${test.platforms}" encoding="UTF-8"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>org.jetbrains.kotlin</groupId>
        <artifactId>kotlin-maven-plugin</artifactId>
        <version>${kotlin.version}</version>
        <configuration>
          <jvmTarget>17</jvmTarget>
        </configuration>
        <executions>
          <execution>
            <id>compile</id>
            <phase>process-resources</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <sourceDirs>
                <sourceDir>src/main/kotlin</sourceDir>
                <sourceDir>${agent.target}/generated-sources/r</sourceDir>
              </sourceDirs>
            </configuration>
          </execution>
          <execution>
            <id>test-compile</id>
            <phase>process-test-resources</phase>
            <goals><goal>test-compile</goal></goals>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <skipMain>true</skipMain>
          <skip>true</skip>
        </configuration>
      </plugin>

      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <argLine>
            -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx2g
            --add-opens=java.base/java.io=ALL-UNNAMED
            --add-opens=java.base/java.lang=ALL-UNNAMED
            --add-opens=java.base/jdk.internal.access=ALL-UNNAMED
          </argLine>
          <additionalClasspathElements>
            <element>${test.libraries}/monitor/classes.jar</element>
            <element>${test.libraries}/idling/classes.jar</element>
          </additionalClasspathElements>
          <systemPropertyVariables>
            <robolectric.offline>true</robolectric.offline>
            <robolectric.dependency.dir>${test.platforms}</robolectric.dependency.dir>
          </systemPropertyVariables>
        </configuration>
      </plugin>

      <!-- android-all holds hidden and new APIs alike, so the compiler accepts both. These two checks do not. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.28</version>
        <configuration>
          <!-- Without this, every class of android-all counts as a library's and passes. -->
          <excludeDependencies>
            <excludeDependency>org.robolectric:android-all</excludeDependency>
          </excludeDependencies>
        </configuration>
        <executions>
          <execution>
            <id>oldest-sdk</id>
            <phase>none</phase>
            <goals><goal>check</goal></goals>
            <configuration>
              <signature>
                <groupId>com.toasttab.android</groupId>
                <artifactId>gummy-bears-api-26</artifactId>
                <version>0.12.0</version>
              </signature>
              <annotations><annotation>android.annotation.TargetApi</annotation></annotations>
            </configuration>
          </execution>
          <execution>
            <id>public-sdk</id>
            <phase>none</phase>
            <goals><goal>check</goal></goals>
            <configuration>
              <signature>
                <groupId>com.toasttab.android</groupId>
                <artifactId>gummy-bears-api-34</artifactId>
                <version>0.12.0</version>
              </signature>
            </configuration>
          </execution>
        </executions>
      </plugin>

      <plugin>
        <groupId>com.github.gantsign.maven</groupId>
        <artifactId>ktlint-maven-plugin</artifactId>
        <version>3.7.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><aapt2.platform>osx</aapt2.platform></properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation><os><family>windows</family></os></activation>
      <properties>
        <aapt2.platform>windows</aapt2.platform>
        <aapt2.file>aapt2.exe</aapt2.file>
      </properties>
    </profile>
    <!-- The build script turns this on when the default repository lacks the Android artifacts. -->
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
