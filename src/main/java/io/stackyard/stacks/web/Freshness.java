package io.stackyard.stacks.web;

import io.stackyard.operation.Releases;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.SuccessorMapping;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.plans.DayInput;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.store.Run;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether the plan that is shown still fits the site. */
@Named("planFreshness")
@RequestScoped
public class Freshness {
  private static final List<TableSpec> READ_WHOLE =
      List.of(
          StackTables.STACKS,
          StackTables.CONTIGUITY,
          StackTables.PRODUCTS,
          StackTables.PREFERENCES,
          StackTables.CAPACITIES,
          StackTables.SUCCESSORS,
          StackTables.BLOCK_SUCCESSORS,
          StackTables.HOLDS,
          StackTables.STOCK);

  /**
   * Why to plan again.
   *
   * @param barsRelease otherwise the plan is still valid, and may just not be the best any more
   */
  public record Doubt(String reason, boolean barsRelease) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Morning morning;
  @Inject FrozenInputs frozen;
  @Inject DayInput dayInput;
  @Inject Releases releases;
  @Inject Reservations reservations;
  @Inject PlanUpkeep upkeep;

  // By the tables' revisions, since an edit in this very request may change the answer.
  private final Map<Map<String, Long>, Optional<Doubt>> doubts = new HashMap<>();

  public @Nullable Doubt doubt() {
    Run run = morning.run();
    if (run == null || morning.isBusy()) {
      return null;
    }
    return doubts
        .computeIfAbsent(
            visit.site().revisions(), unseen -> morning.isReleased() ? ofReleased() : ofDraft(run))
        .orElse(null);
  }

  private Optional<Doubt> ofDraft(Run run) {
    List<String> changed = changed(frozen.of(run), dayInput.of(visit.site(), morning.date()));
    if (changed.isEmpty()) {
      return Optional.empty();
    }
    return releases
        .obstacle(run)
        .map(reason -> new Doubt(texts.word(reason), true))
        .or(
            () ->
                Optional.of(
                    new Doubt(texts.of("today.changed", String.join(", ", changed)), false)));
  }

  /** Repairs keep the plan in force true to the floor, so it is only held against the list. */
  private Optional<Doubt> ofReleased() {
    boolean over =
        morning.date().isBefore(visit.today())
            && reservations.left(visit.site(), morning.date()).isEmpty();
    return over || !upkeep.lagsBehindList(visit.site(), morning.date())
        ? Optional.empty()
        : Optional.of(new Doubt(texts.of("today.listChanged"), false));
  }

  /** The names of the tables in which two inputs of the day differ. */
  List<String> changed(DataSet before, DataSet after) {
    return Stream.concat(
            Stream.of(StackTables.STORAGE, StackTables.PINS, StackTables.SETTINGS),
            READ_WHOLE.stream())
        .filter(spec -> !cells(before, spec).equals(cells(after, spec)))
        .map(spec -> texts.label("table", StackSite.NAME, spec.name()))
        .toList();
  }

  private List<List<String>> cells(DataSet data, TableSpec spec) {
    if (spec.equals(StackTables.SETTINGS)) {
      // The other settings do not bear on a day's plan.
      return List.of(
          List.of(
              Boolean.toString(SuccessorMapping.staysInDepartment(data)),
              Boolean.toString(BatchMapping.mixesBatches(data))));
    }
    String date = morning.date().toString();
    return READ_WHOLE.contains(spec)
        ? data.table(spec).cells()
        : data.rows(spec).stream()
            .filter(row -> row.text(StackColumn.DATE).equals(date))
            .map(Row::cells)
            .toList();
  }
}
