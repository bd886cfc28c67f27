package io.stackyard.operation;

import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;

/** A bean through which a kind gives its sample a past in the {@link Demo}. */
public interface MadeUpPast {
  int DAYS = 14;

  String kind();

  /** The tables with which the site opens, given those of the sample for today. */
  DataSet opening(DataSet sample, LocalDate today);

  /** Plays one day through the real operations, under the site's lock. */
  void play(Site site, LocalDate day, LocalDate today);

  /** Begins today, in real time. */
  void begin(Site site, LocalDate today);
}
