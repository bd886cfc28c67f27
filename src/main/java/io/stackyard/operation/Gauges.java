package io.stackyard.operation;

import io.stackyard.store.Site;
import java.util.List;

/** A bean through which a kind adds the present figures of its sites to the metrics. */
public interface Gauges {
  /** Its name ends in its unit, as Prometheus asks. */
  record Gauge(String name, String help, double value) {}

  /** None for a site of another kind. */
  List<Gauge> of(Site site);
}
