package io.stackyard.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds runs. Every list has the newest first. */
@ApplicationScoped
public class RunList {
  @Inject Database database;

  public Optional<Run> find(long id) {
    return database.call(
        session -> Optional.ofNullable(session.find(RunRow.class, id)).map(RunRow::run));
  }

  public List<Run> all(Page page) {
    return runs(page, "true");
  }

  public List<Run> of(Site site, Page page) {
    return runs(page, "siteId = ?1", site.id());
  }

  public List<Run> of(Site site, String planner, Page page) {
    return runs(page, "siteId = ?1 and planner = ?2", site.id(), planner);
  }

  /** The last finished run that was never released. */
  public Optional<Run> newestDraft(Site site, String planner) {
    return runs(
            Page.first(1),
            "siteId = ?1 and planner = ?2 and state = ?3 and planId is null",
            site.id(),
            planner,
            Run.State.DONE)
        .stream()
        .findFirst();
  }

  public List<Run> done(Site site, Page page) {
    return runs(page, "siteId = ?1 and state = ?2", site.id(), Run.State.DONE);
  }

  /** The runs for the days from the first to the last. */
  public List<Run> forDays(Site site, LocalDate first, LocalDate last) {
    return runs(Page.ALL, "siteId = ?1 and planDate between ?2 and ?3", site.id(), first, last);
  }

  public List<Run> forDay(Site site, String planner, LocalDate date) {
    return runs(
        Page.ALL, "siteId = ?1 and planDate = ?2 and planner = ?3", site.id(), date, planner);
  }

  public List<Run> unfinished() {
    return runs(Page.ALL, "state in ?1", List.of(Run.State.QUEUED, Run.State.RUNNING));
  }

  public Optional<Run> onOccasion(String occasion) {
    return runs(Page.first(1), "occasion = ?1", occasion).stream().findFirst();
  }

  public Map<Run.State, Long> countByState() {
    Map<Run.State, Long> counts = new EnumMap<>(Run.State.class);
    Stream.of(Run.State.values()).forEach(state -> counts.put(state, 0L));
    database
        .select(Page.ALL, "select state, count(*) from RunRow group by state", Object[].class)
        .forEach(pair -> counts.put((Run.State) pair[0], (Long) pair[1]));
    return counts;
  }

  private List<Run> runs(Page page, String condition, Object... values) {
    return database
        .select(page, "from RunRow where " + condition + " order by id desc", RunRow.class, values)
        .stream()
        .map(RunRow::run)
        .toList();
  }
}
