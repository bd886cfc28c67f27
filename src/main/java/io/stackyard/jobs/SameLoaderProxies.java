package io.stackyard.jobs;

import jakarta.annotation.Priority;
import org.jboss.weld.bean.proxy.util.WeldDefaultProxyServices;

/**
 * Has Weld define each proxy beside its bean. On one class path, Payara would define it in the web
 * application's loader, where it silently fails to forward the bean's package-private methods.
 */
@Priority(5000)
public class SameLoaderProxies extends WeldDefaultProxyServices {}
