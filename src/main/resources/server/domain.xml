<?xml version="1.0" encoding="UTF-8"?>
<!-- Payara Micro with one HTTP listener, and no data grid, phone-home, JMX or database of its own. -->
<domain log-root="${com.sun.aas.instanceRoot}/logs" application-root="${com.sun.aas.instanceRoot}/applications" version="10.0">
  <hazelcast-runtime-configuration generate-names="false"/>
  <security-configurations>
    <authorization-service default="true" name="authorizationService">
      <security-provider name="simpleAuthorization" type="Simple" provider-name="simpleAuthorizationProvider">
        <authorization-provider-config support-policy-deploy="false" name="simpleAuthorizationProviderConfig"/>
      </security-provider>
    </authorization-service>
  </security-configurations>
  <system-applications/>
  <applications/>
  <resources>
    <context-service jndi-name="concurrent/__defaultContextService" object-type="system-all"/>
    <managed-executor-service jndi-name="concurrent/__defaultManagedExecutorService" object-type="system-all"
        maximum-pool-size="200" core-pool-size="0" long-running-tasks="true" task-queue-capacity="0"/>
    <managed-scheduled-executor-service jndi-name="concurrent/__defaultManagedScheduledExecutorService"
        object-type="system-all" core-pool-size="2" long-running-tasks="true"/>
    <managed-thread-factory jndi-name="concurrent/__defaultManagedThreadFactory" object-type="system-all"/>
  </resources>
  <servers>
    <server name="server" config-ref="server-config">
      <resource-ref ref="concurrent/__defaultContextService"/>
      <resource-ref ref="concurrent/__defaultManagedExecutorService"/>
      <resource-ref ref="concurrent/__defaultManagedScheduledExecutorService"/>
      <resource-ref ref="concurrent/__defaultManagedThreadFactory"/>
    </server>
  </servers>
  <configs>
    <config name="server-config">
      <payara-executor-service-configuration/>
      <cdi-service enable-concurrent-deployment="true" pre-loader-thread-pool-size="0"/>
      <hazelcast-config-specific-configuration enabled="false" clustering-enabled="false"/>
      <http-service>
        <access-log/>
        <virtual-server id="server" network-listeners="http-listener"/>
      </http-service>
      <admin-service system-jmx-connector-name="system" type="das-and-server">
        <jmx-connector name="system" port="8686" address="127.0.0.1" auth-realm-name="file" enabled="false"/>
        <das-config dynamic-reload-enabled="false" autodeploy-enabled="false" deploy-xml-validation="none"/>
      </admin-service>
      <log-service><module-log-levels/></log-service>
      <security-service activate-default-principal-to-role-mapping="true">
        <auth-realm classname="com.sun.enterprise.security.auth.realm.file.FileRealm" name="file">
          <property name="file" value="${com.sun.aas.instanceRoot}/config/keyfile"/>
          <property name="jaas-context" value="fileRealm"/>
        </auth-realm>
        <jacc-provider name="default"
            policy-configuration-factory-provider="${stackyard.policy.factory}"
            policy-provider="${stackyard.policy}"/>
      </security-service>
      <transaction-service tx-log-dir="${com.sun.aas.instanceRoot}/logs"/>
      <java-config/>
      <availability-service availability-enabled="false"/>
      <network-config>
        <protocols>
          <protocol name="http-listener">
            <http default-virtual-server="server" xpowered-by="false" server-header="false" http2-enabled="false"
                websockets-support-enabled="false" max-connections="1000" max-form-post-size-bytes="8388608"
                cookie-same-site-enabled="true" cookie-same-site-value="Lax"
                scheme-mapping="X-Forwarded-Proto" compression="on"
                compressable-mime-type="text/html,text/xml,text/css,text/javascript,image/svg+xml">
              <file-cache enabled="false"/>
            </http>
          </protocol>
        </protocols>
        <network-listeners>
          <network-listener name="http-listener" address="${stackyard.host}" port="${stackyard.port}"
              protocol="http-listener" transport="tcp" thread-pool="http-thread-pool"/>
        </network-listeners>
        <transports>
          <transport name="tcp" byte-buffer-type="HEAP"/>
        </transports>
      </network-config>
      <thread-pools>
        <thread-pool name="http-thread-pool" min-thread-pool-size="8" max-thread-pool-size="32"/>
      </thread-pools>
      <microprofile-config/>
    </config>
  </configs>
</domain>
