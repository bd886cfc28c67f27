package io.stackyard.coils.operation;

import io.stackyard.catalog.Options;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.WorkLists;
import io.stackyard.coils.search.Shortages;
import io.stackyard.coils.search.pricing.CoilRepair;
import io.stackyard.operation.Repairs;
import io.stackyard.solver.Limits;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.store.Change;
import io.stackyard.store.Run;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the plan in force true to the tables. */
@ApplicationScoped
public class CoilRepairs {
  /** The site is locked meanwhile. A booking may try three repairs, and other writers wait 10 s. */
  private static final double SECONDS = 2;

  @Inject CoilPlans plans;
  @Inject Repairs repairs;

  /** Whether these works lead to the same work lists as those for which the plan was made. */
  boolean listsHold(Run run, Works works, Works earlier) {
    CoilReport report = plans.report(run);
    Optional<WorkLists.Outlook> lists = outlook(works, report.plan(), works.firstDay());
    return lists.isPresent()
        && Stream.of(report.works(), earlier)
            .distinct()
            .anyMatch(other -> outlook(other, report.plan(), works.firstDay()).equals(lists));
  }

  private static Optional<WorkLists.Outlook> outlook(Works works, CoilPlan plan, LocalDate from) {
    CoilPlan left = plan.within(works);
    return works.covers(from) && CoilReplay.fault(works, left).isEmpty()
        ? Optional.of(WorkLists.outlook(works, left, from))
        : Optional.empty();
  }

  /** Has the plan repaired once the change is stored, and says whether a repair was found. */
  boolean repair(Change change, Run run, DataSet tables) {
    Works works = WorksReader.read(tables);
    Options options = run.order().options();
    try {
      Shortages.refuse(works);
      Allowance allowance =
          Allowance.start(Limits.ofSeconds(SECONDS, options.limits().seed()), Progress.NONE);
      CoilPlan repaired = CoilRepair.of(works, plans.report(run).plan(), allowance);
      change.then(
          cause ->
              repairs.record(
                  run,
                  cause,
                  new Repairs.Repair(options, tables, repaired),
                  (books, repair) -> {}));
      return true;
    } catch (NoPlanException none) {
      return false;
    }
  }
}
