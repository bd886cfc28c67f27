package io.stackyard.rolls.operation;

import io.stackyard.catalog.Planner;
import io.stackyard.operation.OperatingRules;
import io.stackyard.rolls.catalog.RetrievePlanner;
import io.stackyard.rolls.catalog.RollOption;
import io.stackyard.rolls.catalog.RollSite;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;

/** A retrieval without a date ships what is due on the day of its run, so it can be scheduled. */
@ApplicationScoped
public class RollOperatingRules implements OperatingRules {
  @Override
  public String kind() {
    return RollSite.NAME;
  }

  @Override
  public Map<String, String> complete(
      Site site, Planner<?> planner, Map<String, String> options, LocalDate today) {
    Map<String, String> completed = new LinkedHashMap<>(options);
    if (planner instanceof RetrievePlanner
        && options.getOrDefault(RollOption.UNTIL.spelling(), "").isBlank()) {
      completed.put(RollOption.UNTIL.spelling(), today.toString());
    }
    return completed;
  }
}
