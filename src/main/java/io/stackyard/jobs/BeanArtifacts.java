package io.stackyard.jobs;

import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import org.jberet.creation.AbstractArtifactFactory;

/** Makes each batch artifact from the CDI bean of its name. */
final class BeanArtifacts extends AbstractArtifactFactory {
  private final BeanManager beans;

  BeanArtifacts(BeanManager beans) {
    this.beans = beans;
  }

  @Override
  public Object create(String ref, Class<?> type, ClassLoader loader) {
    Bean<?> bean = findBean(ref, beans, loader);
    return beans.getReference(bean, bean.getBeanClass(), beans.createCreationalContext(bean));
  }

  @Override
  public Class<?> getArtifactClass(String ref, ClassLoader loader) {
    return findBean(ref, beans, loader).getBeanClass();
  }
}
