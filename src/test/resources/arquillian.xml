<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="payara-micro" default="true">
    <configuration>
      <property name="microJar">target/payara-micro-${payara.major:6}.jar</property>
      <property name="startupTimeoutInSeconds">300</property>
      <property name="clusterEnabled">false</property>
      <property name="outputToConsole">true</property>
      <property name="cmdOptions">-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dstackyard.data=target/test-data/arquillian</property>
      <property name="extraMicroOptions">--nohazelcast</property>
    </configuration>
  </container>
</arquillian>
