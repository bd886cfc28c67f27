package io.stackyard.rolls.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.store.Change;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Released move lists, and how far the drivers have come with them. The journal keeps count. */
@ApplicationScoped
public class RollPlans {
  private static final String CONFIRMED = "roll-steps";
  private static final String STEP = "step";
  private static final int RUNS_SEARCHED = 200;

  /**
   * How far a plan has been carried out.
   *
   * @param next null once all steps are confirmed
   */
  public record Work(long run, String planner, int steps, int confirmed, @Nullable RollMove next) {}

  @Inject Sites sites;
  @Inject Runs runs;
  @Inject RunList list;
  @Inject Releases releases;
  @Inject Journal journal;
  @Inject TableHistory history;
  @Inject Edits edits;

  /** Of each planner, the latest released plan, if it has steps left. */
  public List<Work> open(Site site) {
    List<Run> done = list.done(site, Page.first(RUNS_SEARCHED));
    Map<Long, Releases.Standing> standings = releases.standings(done);
    Map<String, Run> latest = new TreeMap<>();
    done.stream()
        .filter(run -> standings.get(run.id()) == Releases.Standing.RELEASED)
        .forEach(run -> latest.putIfAbsent(run.order().planner(), run));
    return latest.values().stream().map(this::work).filter(work -> work.next() != null).toList();
  }

  public Work work(Run run) {
    List<RollMove> trips = trips(run);
    int confirmed = confirmed(run);
    RollMove next = confirmed < trips.size() ? trips.get(confirmed) : null;
    return new Work(run.id(), run.order().planner(), trips.size(), confirmed, next);
  }

  /** Whether the present stock still allows the next step. */
  public boolean canGoOn(Site site, Work work) {
    try {
      if (work.next() != null) {
        new RollBooks(history.data(site)).book(work.next());
      }
      return true;
    } catch (ConflictException overtaken) {
      return false;
    }
  }

  /**
   * Books all steps up to this one, or none. Steps that are confirmed already book nothing.
   *
   * @param step counted from 1
   */
  public Work confirm(Run run, String actor, int step) {
    List<RollMove> trips = trips(run);
    if (step < 1 || step > trips.size()) {
      throw new BadInputException(
          "Run %s has no step %s. It has %s steps.".formatted(run.id(), step, trips.size()));
    }
    edits.edit(
        sites.of(run), actor, CONFIRMED, (change, data) -> book(change, data, run, trips, step));
    return work(run);
  }

  private DataSet book(Change change, DataSet data, Run run, List<RollMove> trips, int last) {
    int first = confirmed(run) + 1;
    if (first > last) {
      return data;
    }
    if (releases.standing(run) != Releases.Standing.RELEASED) {
      throw new ConflictException("Run " + run.id() + " is not a released plan.");
    }
    RollBooks books = new RollBooks(data);
    for (int step = first; step <= last; step++) {
      try {
        books.book(trips.get(step - 1));
      } catch (ConflictException overtaken) {
        throw new ConflictException(
            "Step %s no longer fits the stock, so plan again: %s"
                .formatted(step, overtaken.reason()));
      }
    }
    change.concerns(run.id());
    if (first == last) {
      Forklifts.note(change, trips.get(last - 1));
    } else {
      change.note(RollDetail.FIRST, first);
    }
    change.note(STEP, last);
    return books.tables();
  }

  private int confirmed(Run run) {
    return journal.ofRuns(List.of(run.id()), List.of(CONFIRMED)).stream()
        .findFirst()
        .map(latest -> Integer.parseInt(latest.detail().get(STEP)))
        .orElse(0);
  }

  /** The run, which must be one of this site's. */
  public Run run(Site site, long id) {
    return list.find(id)
        .filter(run -> run.siteId() == site.id())
        .orElseThrow(() -> new MissingException("This site has no run " + id + "."));
  }

  private List<RollMove> trips(Run run) {
    return ((MoveList) runs.result(run, runs.planner(run).resultType())).trips();
  }
}
