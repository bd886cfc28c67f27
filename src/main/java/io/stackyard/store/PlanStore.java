package io.stackyard.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The row of each released plan. Every list has first the plan that was put in force last. Whoever
 * changes a row holds the site's lock.
 */
@ApplicationScoped
public class PlanStore {
  @Inject Database database;

  /** The plan that a run is or was. A draft has none. */
  public Optional<ReleasedPlan> of(long runId) {
    return plans(Page.ALL, "id = (select r.planId from RunRow r where r.id = ?1)", runId).stream()
        .findFirst();
  }

  /** By run, in one query. */
  public Map<Long, Standing> standings(Collection<Run> runs) {
    Map<Long, Standing> standings = new HashMap<>();
    runs.forEach(run -> standings.put(run.id(), Standing.DRAFT));
    String query =
        "select r.id, p.runId, p.standing from RunRow r join PlanRow p on p.id = r.planId where r.id in ?1";
    for (Object[] row :
        database.select(Page.ALL, query, Object[].class, List.copyOf(standings.keySet()))) {
      standings.put((Long) row[0], row[0].equals(row[1]) ? (Standing) row[2] : Standing.REPLACED);
    }
    return standings;
  }

  public List<ReleasedPlan> forDay(Site site, String planner, LocalDate date) {
    return plans(
        Page.ALL, "siteId = ?1 and planner = ?2 and planDate = ?3", site.id(), planner, date);
  }

  public Optional<ReleasedPlan> inForce(Site site, String planner, LocalDate date) {
    return forDay(site, planner, date).stream().filter(ReleasedPlan::inForce).findFirst();
  }

  /** Those in force for this date and for earlier ones. */
  public List<ReleasedPlan> inForceUpTo(Site site, String planner, LocalDate date) {
    return plans(
        Page.ALL,
        "siteId = ?1 and planner = ?2 and planDate <= ?3 and standing = ?4",
        site.id(),
        planner,
        date,
        Standing.RELEASED);
  }

  /** Whatever became of them. They are read as they are needed. */
  public Stream<ReleasedPlan> latest(Site site, String planner) {
    return Stream.iterate(0, offset -> offset + 1)
        .map(
            offset ->
                plans(new Page(offset, 1), "siteId = ?1 and planner = ?2", site.id(), planner))
        .takeWhile(one -> !one.isEmpty())
        .map(one -> one.get(0));
  }

  /** The runs that the plan has been, the last first. */
  public List<Long> runs(ReleasedPlan plan) {
    return database.select(
        Page.ALL,
        "select id from RunRow where planId = ?1 order by id desc",
        Long.class,
        plan.id());
  }

  /** Puts a run in force: as what an earlier plan now is, or else as a new plan. */
  public void enforce(Run run, @Nullable ReleasedPlan continued, long entry) {
    database.run(
        session -> {
          PlanRow row =
              continued == null ? begunAs(run) : session.find(PlanRow.class, continued.id());
          row.runId = run.id();
          row.entryId = entry;
          row.standing = Standing.RELEASED;
          session.persist(row);
          session.find(RunRow.class, run.id()).planId = row.id;
        });
  }

  private static PlanRow begunAs(Run run) {
    PlanRow row = new PlanRow();
    row.siteId = run.siteId();
    row.planner = run.order().planner();
    row.planDate = run.order().date();
    row.originId = run.id();
    return row;
  }

  public void end(ReleasedPlan plan, Standing standing) {
    database.run(session -> session.find(PlanRow.class, plan.id()).standing = standing);
  }

  private List<ReleasedPlan> plans(Page page, String condition, Object... values) {
    return database
        .select(
            page,
            "from PlanRow where " + condition + " order by entryId desc",
            PlanRow.class,
            values)
        .stream()
        .map(PlanRow::plan)
        .toList();
  }
}
