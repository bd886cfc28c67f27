package io.stackyard.web.stacks;

import io.stackyard.catalog.stacks.AssignPlanner;
import io.stackyard.stacks.Plan;
import io.stackyard.store.TableHistory;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The warehouse from above, with the latest plan. */
@Named
@RequestScoped
public class MapPage {
  @Inject Visit visit;
  @Inject TableHistory history;
  @Inject RunPanels panels;

  public StackMap map() {
    StackMap map = StackMap.of(history.data(visit.site()));
    return panels.of(AssignPlanner.NAME).result(Plan.class).map(map::withPlan).orElse(map);
  }
}
