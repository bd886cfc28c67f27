package io.stackyard.store;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Version;
import io.stackyard.message.Message;
import io.stackyard.solver.Progress;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** A run's life, from the queue to its sealed entry in the journal. */
@ApplicationScoped
public class RunStore {
  /** The journal's action for the end of a run. */
  public static final String ENDED = "run";

  /** How a run ended. */
  public record Ending(
      Run.State state, @Nullable String result, List<Figure> figures, @Nullable Message error) {
    public static Ending cancelled() {
      return new Ending(Run.State.CANCELLED, null, List.of(), null);
    }

    public static Ending failed(Message error) {
      return new Ending(Run.State.FAILED, null, List.of(), error);
    }
  }

  @Inject Database database;
  @Inject SiteStore sites;
  @Inject Clock clock;

  public Run queue(Site site, Run.Order order) {
    RunRow row = queued(site, order);
    database.run(session -> session.persist(row));
    return row.run();
  }

  /** Stores and seals, in one step, a run that was made without a batch job. */
  public Run record(Site site, Run.Order order, String input, Ending ending) {
    RunRow row = queued(site, order);
    row.attempt = 1;
    row.startedAt = row.requestedAt;
    sites.change(
        site.id(),
        order.by(),
        ENDED,
        change ->
            database.run(
                session -> {
                  session.persist(row);
                  RunFiles.add(session, row.id, RunFiles.INPUT, input);
                  end(session, row, ending, change);
                }));
    return row.run();
  }

  private RunRow queued(Site site, Run.Order order) {
    RunRow row = new RunRow();
    row.siteId = site.id();
    row.planner = order.planner();
    row.planDate = order.date();
    row.options = Json.write(order.options());
    row.asOf = order.asOf() == null ? null : order.asOf().truncatedTo(ChronoUnit.MICROS);
    row.occasion = order.occasion();
    row.autoRelease = order.release();
    row.requestedBy = order.by();
    row.requestedAt = clock.instant();
    row.state = Run.State.QUEUED;
    row.version = Version.current();
    row.figures = "[]";
    return row;
  }

  /** Begins a new attempt, which shuts out any earlier one. Empty if the run has ended. */
  public Optional<Run> claim(long runId) {
    return database.call(
        session -> {
          RunRow row = lock(session, runId);
          if (row.state.ended()) {
            return Optional.empty();
          }
          row.state = Run.State.RUNNING;
          row.attempt++;
          row.version = Version.current();
          row.startedAt = Objects.requireNonNullElse(row.startedAt, clock.instant());
          return Optional.of(row.run());
        });
  }

  /** Kept even if the job was quicker than this, and has already ended the run. */
  public void executedAs(Run run, long executionId) {
    database.run(session -> lock(session, run.id()).executionId = executionId);
  }

  /** Returns false if the attempt must stop, as when the run was cancelled. */
  public boolean report(Run attempt, Progress.Update update) {
    return database.call(
        session ->
            ifLive(attempt, (same, row) -> row.progress = Json.write(update))
                || session.find(RunRow.class, attempt.id()).state == Run.State.DONE);
  }

  /** Returns false, and writes nothing, if the attempt is over. */
  public boolean keep(Run attempt, String file, String text) {
    return ifLive(attempt, (session, row) -> RunFiles.write(session, row.id, file, text));
  }

  private boolean ifLive(Run attempt, BiConsumer<Session, RunRow> work) {
    return database.call(
        session -> {
          RunRow row = lock(session, attempt.id());
          boolean live = !row.state.ended() && row.attempt == attempt.attempt();
          if (live) {
            work.accept(session, row);
          }
          return live;
        });
  }

  /** Ends the run and seals it. Returns false if this attempt was already over. */
  public boolean end(Run attempt, String actor, Ending ending) {
    Consumer<Change> end =
        change ->
            ifLive(
                attempt,
                (session, row) -> {
                  RunFiles.dropCheckpoints(session, row.id);
                  end(session, row, ending, change);
                });
    return sites.change(attempt.siteId(), actor, ENDED, end).isPresent();
  }

  private static void end(Session session, RunRow row, Ending ending, Change change) {
    row.state = ending.state();
    row.finishedAt = change.at();
    row.progress = null;
    row.figures = Json.write(ending.figures());
    if (ending.error() != null) {
      row.error = ending.error().text().replace('\0', ' ');
      RunFiles.write(session, row.id, RunFiles.CAUSE, Json.write(ending.error()));
    }
    if (ending.result() != null) {
      RunFiles.write(session, row.id, RunFiles.RESULT, ending.result());
    }
    change.concerns(row.id);
    change.note(Detail.PLANNER, row.planner);
    change.note(Detail.DATE, row.planDate);
    change.note(Detail.STATE, row.state);
  }

  /** Ends whichever attempt is under way. Returns false if the run had already ended. */
  public boolean cancel(Run run, String actor) {
    return sites.locked(
        run.siteId(),
        site ->
            database.call(
                session -> end(lock(session, run.id()).run(), actor, Ending.cancelled())));
  }

  private static RunRow lock(Session session, long runId) {
    RunRow row = session.find(RunRow.class, runId);
    session.flush();
    session.refresh(row, LockModeType.PESSIMISTIC_WRITE);
    return row;
  }
}
