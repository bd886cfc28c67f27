<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
    version="4.0">
  <namespace>stackyard</namespace>
  <tag><tag-name>alerts</tag-name><source>tags/alerts.xhtml</source></tag>
  <tag><tag-name>card</tag-name><source>tags/card.xhtml</source></tag>
  <tag><tag-name>chart</tag-name><source>tags/chart.xhtml</source></tag>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>figure</tag-name><source>tags/figure.xhtml</source></tag>
  <tag><tag-name>input</tag-name><source>tags/input.xhtml</source></tag>
  <tag><tag-name>release</tag-name><source>tags/release.xhtml</source></tag>
  <tag><tag-name>run</tag-name><source>tags/run.xhtml</source></tag>
  <tag><tag-name>ask</tag-name><source>tags/ask.xhtml</source></tag>
  <tag><tag-name>undo</tag-name><source>tags/undo.xhtml</source></tag>
  <tag><tag-name>sheet</tag-name><source>tags/sheet.xhtml</source></tag>
  <tag><tag-name>stackMap</tag-name><source>tags/stack-map.xhtml</source></tag>
  <tag><tag-name>state</tag-name><source>tags/state.xhtml</source></tag>
  <tag><tag-name>table</tag-name><source>tags/table.xhtml</source></tag>
</facelet-taglib>
