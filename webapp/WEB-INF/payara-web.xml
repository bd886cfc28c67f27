<?xml version="1.0" encoding="UTF-8"?>
<payara-web-app>
  <context-root>/</context-root>
  <!-- The WAR prefers its own libraries to the server's. -->
  <class-loader delegate="false"/>
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>primefaces*</scanning-include>
  <jaxrs-roles-allowed-enabled>false</jaxrs-roles-allowed-enabled>
  <parameter-encoding default-charset="UTF-8"/>
</payara-web-app>
