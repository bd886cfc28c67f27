<?xml version="1.0" encoding="UTF-8"?>
<!-- One run of a planner that works in parts. Each scenario or policy is a partition, and each of
     its stages, such as a simulated day, is a chunk with a checkpoint after it. -->
<job id="plan-in-parts" xmlns="https://jakarta.ee/xml/ns/jakartaee" version="2.0">
  <properties><property name="run" value="#{jobParameters['run']}"/></properties>
  <step id="inbox" next="freeze"><batchlet ref="runStep"/></step>
  <step id="freeze" next="parts"><batchlet ref="runStep"/></step>
  <!-- Stopped parts end quietly, so a restart always asks each part whether it is complete. -->
  <step id="parts" next="merge" allow-start-if-complete="true">
    <!-- A stage may take as long as its time limit says. -->
    <properties><property name="jakarta.transaction.global.timeout" value="604800"/></properties>
    <chunk item-count="1">
      <reader ref="stageReader">
        <properties><property name="part" value="#{partitionPlan['part']}"/></properties>
      </reader>
      <writer ref="stageWriter">
        <properties><property name="part" value="#{partitionPlan['part']}"/></properties>
      </writer>
    </chunk>
    <partition><mapper ref="partMapper"/></partition>
  </step>
  <step id="merge" next="check"><batchlet ref="runStep"/></step>
  <step id="check" next="store"><batchlet ref="runStep"/></step>
  <step id="store"><batchlet ref="runStep"/></step>
</job>
