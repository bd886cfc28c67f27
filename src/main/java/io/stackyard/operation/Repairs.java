package io.stackyard.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.RunFiles;
import io.stackyard.store.RunList;
import io.stackyard.store.RunStore;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Records the repair of a plan in force. A repair is a run of the same planner and date that needs
 * no batch job: it is checked, sealed and released at once, under the lock of the change that
 * caused it. So it is verified, exported and left in the outbox like any other run.
 */
@ApplicationScoped
public class Repairs {
  /**
   * What is left to do, planned anew.
   *
   * @param input the tables for which the result holds, which are frozen with it
   * @param result of the planner's result type
   */
  public record Repair(Options options, DataSet input, Object result) {}

  @Inject SiteStore sites;
  @Inject RunStore store;
  @Inject RunList list;
  @Inject Releases releases;
  @Inject Journal journal;

  /**
   * Puts the repair in the place of the plan in force. Call it from {@link Change#then}, so that
   * the cause and its repair are stored together or not at all.
   *
   * @param cause the booking, block, count or edit that broke the plan
   * @param books adds the kind's own tables and notes to the repair's entry, given the new run
   * @throws BrokenRuleException if the result fails the planner's check
   */
  public Run record(Run broken, Entry cause, Repair repair, BiConsumer<Change, Run> books) {
    return sites.locked(
        broken.siteId(),
        site -> {
          Outcome<?> sealed = seal(site, broken.order(), cause.actor(), repair);
          Run run = sealed.run();
          long origin = releases.origin(broken);
          releases.enforce(
              site,
              sealed,
              // A repair has replaced its rivals already, and a busy day has many of them.
              origin == broken.id() ? releases.rivals(site, run) : List.of(broken),
              cause.actor(),
              Releases.REPAIRED,
              change -> {
                change.note(Detail.CAUSE, cause.id());
                change.note(Detail.REASON, cause.action());
                change.note(Detail.FROM, broken.id());
                change.note(Detail.ORIGIN, origin);
                books.accept(change, run);
              });
          return run;
        });
  }

  private Outcome<?> seal(Site site, Run.Order of, String actor, Repair repair) {
    Run.Order order =
        new Run.Order(of.planner(), of.date(), repair.options(), null, null, true, actor);
    return seal(site, order, Catalog.planner(site.kind(), of.planner()), repair);
  }

  /** The result is checked as it will be read back. */
  private <R> Outcome<R> seal(Site site, Run.Order order, Planner<R> planner, Repair repair) {
    String json = Json.write(repair.result());
    R result = Json.read(json, planner.resultType());
    planner.check(repair.input(), order.options(), result);
    RunStore.Ending done = new RunStore.Ending(Run.State.DONE, json, planner.figures(result), null);
    Run run = store.record(site, order, RunFiles.text(repair.input()), done);
    return new Outcome<>(run, planner, repair.input(), result);
  }

  /** Of these runs those that are repairs, each with the entry that says why. */
  public Map<Long, Entry> among(Collection<Run> of) {
    return journal.ofRuns(of.stream().map(Run::id).toList(), List.of(Releases.REPAIRED)).stream()
        .collect(Collectors.toMap(entry -> requireNonNull(entry.runId()), entry -> entry));
  }

  /** The run and the repairs that followed from it. */
  public List<Long> line(Run run) {
    Run.Order order = run.order();
    String origin = Long.toString(releases.origin(run));
    Stream<Long> later =
        among(list.forDay(sites.get(run.siteId()), order.planner(), order.date()))
            .entrySet()
            .stream()
            .filter(
                each ->
                    each.getKey() > run.id() && each.getValue().noted(Detail.ORIGIN).equals(origin))
            .map(Map.Entry::getKey);
    return Stream.concat(Stream.of(run.id()), later).toList();
  }
}
