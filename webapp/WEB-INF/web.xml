<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
    version="6.0">
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param><param-name>jakarta.faces.FACELETS_LIBRARIES</param-name><param-value>/WEB-INF/stackyard.taglib.xml</param-value></context-param>
  <context-param><param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name><param-value>true</param-value></context-param>
  <!-- A page that fails while it is drawn can still give way to the error page. -->
  <context-param><param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name><param-value>262144</param-value></context-param>
  <context-param><param-name>jakarta.faces.validator.DISABLE_DEFAULT_BEAN_VALIDATOR</param-name><param-value>true</param-value></context-param>
  <!-- How many of a login's pages stay usable. Each holds a few kilobytes, and the least recently used expires first. -->
  <context-param><param-name>com.sun.faces.numberOfLogicalViews</param-name><param-value>200</param-value></context-param>
  <context-param><param-name>com.sun.faces.numberOfActiveViewMaps</param-name><param-value>200</param-value></context-param>
  <context-param><param-name>primefaces.THEME</param-name><param-value>none</param-value></context-param>
  <context-param><param-name>primefaces.COOKIES_SAME_SITE</param-name><param-value>Lax</param-value></context-param>
  <context-param><param-name>primefaces.CSP</param-name><param-value>true</param-value></context-param>
  <!-- PrimeFaces appends the page's nonce, so script-src comes last. -->
  <context-param>
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'; script-src 'self'</param-value>
  </context-param>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping><servlet-name>faces</servlet-name><url-pattern>*.xhtml</url-pattern></servlet-mapping>

  <security-role><role-name>viewer</role-name></security-role>
  <security-role><role-name>operator</role-name></security-role>
  <security-role><role-name>manager</role-name></security-role>
  <security-role><role-name>administrator</role-name></security-role>

  <session-config>
    <session-timeout>240</session-timeout>
    <cookie-config>
      <name>stackyard</name>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <mime-mapping><extension>css</extension><mime-type>text/css</mime-type></mime-mapping>
  <mime-mapping><extension>js</extension><mime-type>text/javascript</mime-type></mime-mapping>
  <mime-mapping><extension>svg</extension><mime-type>image/svg+xml</mime-type></mime-mapping>
  <mime-mapping><extension>png</extension><mime-type>image/png</mime-type></mime-mapping>
  <mime-mapping><extension>woff2</extension><mime-type>font/woff2</mime-type></mime-mapping>

  <error-page><location>/error</location></error-page>
</web-app>
