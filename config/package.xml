<?xml version="1.0" encoding="UTF-8"?>
<project name="package">
  <property name="app" location="${project.build.directory}/app"/>

  <!-- One release of Payara Micro, unpacked for a plain class path. -->
  <macrodef name="payara">
    <attribute name="major"/>
    <sequential>
      <local name="jar"/>
      <local name="home"/>
      <local name="modules"/>
      <property name="jar" location="${project.build.directory}/payara-micro-@{major}.jar"/>
      <property name="home" location="${app}/server/payara-@{major}"/>
      <unzip src="${jar}" dest="${home}">
        <patternset includes="MICRO-INF/runtime/*" excludesfile="config/unused-payara-modules.txt"/>
        <flattenmapper/>
      </unzip>
      <manifestclasspath property="modules" jarfile="${home}/payara-micro-boot.jar">
        <classpath><sort><fileset dir="${home}"/></sort></classpath>
      </manifestclasspath>
      <jar destfile="${home}/payara-micro-boot.jar">
        <zipfileset src="${jar}" excludes="MICRO-INF/runtime/**,META-INF/**"/>
        <manifest><attribute name="Class-Path" value="${modules}"/></manifest>
      </jar>
      <concat destfile="${home}/server.options">
        <filelist dir="config" files="server.options,payara-@{major}.options"/>
      </concat>
    </sequential>
  </macrodef>

  <!-- What the launcher runs: the WAR, unpacked, and a server for each Java. -->
  <target name="app">
    <delete dir="${app}"/>
    <jar destfile="${app}/lib/stackyard.jar" basedir="${project.build.outputDirectory}"/>
    <copy todir="${app}/lib" flatten="true">
      <restrict><path refid="maven.runtime.classpath"/><type type="file"/></restrict>
      <file file="${jakarta.batch:jakarta.batch-api:jar}"/>
    </copy>

    <payara major="6"/>
    <payara major="7"/>

    <copy todir="${app}/web"><fileset dir="webapp"/></copy>
    <!-- Payara looks here for beans and servlets. It loads them from lib/stackyard.jar. -->
    <copy todir="${app}/web/WEB-INF/classes">
      <fileset dir="${project.build.outputDirectory}"
          includes="**/store/**,**/operation/**,**/jobs/**,**/web/**,**/api/**"/>
    </copy>
    <replace file="${app}/web/WEB-INF/payara-web.xml" token='delegate="false"' value='delegate="true"'/>
    <touch file="${app}/built"/>
  </target>

  <!-- The planners without the server. The manifest finds their libraries in the distribution. -->
  <target name="planners">
    <property name="planners" location="${app}/planners/stackyard-planners.jar"/>
    <mkdir dir="${app}/planners"/>
    <manifestclasspath property="libraries" jarfile="${planners}">
      <classpath><sort><fileset dir="${app}/lib" includesfile="config/planner-libraries.txt"/></sort></classpath>
    </manifestclasspath>
    <jar destfile="${planners}">
      <fileset dir="${project.build.outputDirectory}" includes="io/stackyard/**,META-INF/services/io.stackyard.*,stackyard-version.txt"
          excludes="**/store/**,**/operation/**,**/jobs/**,**/web/**,**/api/**,**/cli/**"/>
      <metainf dir="." includes="LICENSE"/>
      <manifest>
        <attribute name="Automatic-Module-Name" value="io.stackyard"/>
        <attribute name="Class-Path" value="${libraries}"/>
      </manifest>
    </jar>
  </target>

  <!-- Maven does not see the server, nor what lies inside a library. -->
  <target name="bom">
    <loadfile property="bundled" srcfile="config/bundled-components.json">
      <filterchain><expandproperties/><replaceregex pattern="^\[$|^\]$" replace=""/></filterchain>
    </loadfile>
    <copy file="${project.build.directory}/bom.json" todir="${app}/licenses" overwrite="true"/>
    <replace file="${app}/licenses/bom.json" token='"components" : [&#10;'
        value='"components" : [${bundled},&#10;' failOnNoReplacements="true"/>
  </target>

  <target name="zip" depends="planners,bom">
    <property name="name" value="stackyard-${project.version}"/>
    <delete file="${project.build.directory}/${name}.zip"/>
    <zip destfile="${project.build.directory}/${name}.zip" level="1">
      <zipfileset file="stackyard" prefix="${name}" filemode="755"/>
      <zipfileset dir="." prefix="${name}"
          includes="stackyard.cmd,README.md,CHANGELOG.md,LICENSE,NOTICE,licenses/**,deploy/**,docs/**,examples/**,samples/**"/>
      <zipfileset dir="${app}" prefix="${name}" includes="lib/**,server/**,web/**,planners/**,licenses/**"/>
    </zip>
  </target>
</project>
