package io.stackyard.operation;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.store.Change;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a kind of site is run from day to day, where it needs more than tables and runs. A kind that
 * has no bean of this type gets the defaults.
 */
public interface OperatingRules {
  String kind();

  /** The options that the site has set for a planner, before any are typed. */
  default Map<String, String> presets(Site site, Planner<?> planner) {
    return site.settings().optionsOf(planner.name());
  }

  /** The options of a new run, with what the site's state decides, such as the date. */
  default Map<String, String> complete(
      Site site, Planner<?> planner, Map<String, String> options, LocalDate today) {
    return options;
  }

  /** The date that a run with these complete options is for. */
  default LocalDate date(Site site, Planner<?> planner, Options options, LocalDate today) {
    return options.has(CommonOption.DATE) ? options.date(CommonOption.DATE) : today;
  }

  /** What a run plans on, given the site's tables at present or at the past moment. */
  default DataSet input(
      Site site, Planner<?> planner, Options options, DataSet tables, @Nullable Instant asOf) {
    return tables;
  }

  /** A run's frozen input, given the tables that were stored with it. */
  default DataSet frozenInput(Site site, Run run, DataSet stored) {
    return stored;
  }

  /** Settles what an import means for the rows that it leaves in place. */
  default Merged merged(Site site, DataSet tables, DataSet incoming) {
    return new Merged(tables, List.of(), List.of());
  }

  /** The tables of an edit, with each name in the letter case that the site has for it. */
  default DataSet spelt(DataSet before, DataSet wanted) {
    return wanted;
  }

  /** The tables of an edit with all that follows from it, and what its author is to be told. */
  default Merged edited(Change change, DataSet wanted) {
    return new Merged(wanted, List.of(), List.of());
  }

  /** Leaves out of a comparison what differs only in how the two runs were made. */
  default Contrast contrast(Site site, Run first, Run second, Contrast usual) {
    return usual;
  }

  /** Whether the run mended a plan in force, so that no method or limit had a say in it. */
  default boolean isRepair(Run run) {
    return false;
  }

  /** For each day of a period, the keys of what an auditor would look into. */
  default Map<LocalDate, List<String>> marks(Site site, LocalDate first, LocalDate last) {
    return Map.of();
  }

  /**
   * Books what an import or an edit says about the tables that are views of the site's book.
   *
   * @param wanted all tables as they were imported or edited, and accepted
   * @throws ConflictException if that cannot be booked without asking
   */
  default Applied book(Change change, DataSet wanted, Provenance source) {
    return new Applied(wanted, List.of());
  }

  /** Whether an imported stock is a count at a moment, and does not simply replace the table. */
  default boolean countsAtAMoment() {
    return false;
  }

  /** Works out what is to be kept about the days that are over. It may be repeated. */
  default void closeDays(Site site) {}

  /** Whether the site has any use for a page of its kind. If not, the menu keeps it under More. */
  default boolean uses(Site site, String page) {
    return true;
  }

  /**
   * Whether the site has any use for a choice of a planner's option. If not, forms leave it out.
   */
  default boolean offers(Site site, String choice) {
    return true;
  }

  /** Leaves the news of the site's book in its outbox. It may be repeated. */
  default void publish(Site site) {}

  /**
   * Carries over what an earlier release stored. The site is locked, and its plans have their rows.
   */
  default void upgrade(Site site) {}

  /**
   * Keeps the site's plans in step with an import or an edit, before it is stored.
   *
   * @param imported the names of the tables that an import held, or none for an edit
   */
  default void tablesChanged(Change change, DataSet after, Set<String> imported) {}

  /**
   * Makes a draft the plan in force.
   *
   * @throws ConflictException if it no longer fits the site
   */
  default void release(Change change, Outcome<?> draft) {
    draft.requireValidFor(change.before());
  }

  /**
   * Whether the floor works from this plan in force, so that no schedule may put the draft in its
   * place.
   */
  default boolean isBeingWorked(Site site, Run inForce, Run draft) {
    return false;
  }

  /** The steps of a plan in force that a release would drop, where the kind counts any. */
  default int openSteps(Run inForce) {
    return 0;
  }

  /** Whether the planner's results are plans to work from, and not only studies. */
  default boolean releasable(String planner) {
    return true;
  }

  /** Whether a release also replaces the planner's plans in force for earlier dates. */
  default boolean replacesEarlierDays(String planner) {
    return false;
  }

  /** Gives up what a released plan still holds. */
  default void withdraw(Change change, Run run) {}

  /** What needs attention, beside failed runs and refused files. */
  default List<Alert> alerts(Site site, Instant now) {
    return List.of();
  }
}
