<?xml version="1.0" encoding="UTF-8"?>
<!-- One run of a planner, such as the daily assignment. A restart skips the steps that are done. -->
<job id="plan" xmlns="https://jakarta.ee/xml/ns/jakartaee" version="2.0">
  <properties><property name="run" value="#{jobParameters['run']}"/></properties>
  <step id="inbox" next="freeze"><batchlet ref="runStep"/></step>
  <step id="freeze" next="plan"><batchlet ref="runStep"/></step>
  <step id="plan" next="check"><batchlet ref="runStep"/></step>
  <step id="check" next="store"><batchlet ref="runStep"/></step>
  <step id="store"><batchlet ref="runStep"/></step>
</job>
