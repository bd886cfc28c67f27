package io.stackyard.coils.web;

import io.stackyard.coils.catalog.CoilSheets;
import io.stackyard.coils.operation.CoilPlans;
import io.stackyard.coils.report.Handling;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tasks of the day in {@code ?date=}, for the warehouse in {@code ?warehouse=} or for all. */
@Named("coilWorkPage")
@RequestScoped
public class WorkPage {
  static final String PATH = "/coils/work";

  /** The tasks of one kind, by warehouse and coil. */
  public record Section(Handling.Kind kind, List<Handling> tasks) {}

  private static final Comparator<Handling> BY_PLACE =
      Comparator.comparing(Handling::from)
          .thenComparing(Handling::to)
          .thenComparing(Handling::coil);

  @Inject Visit visit;

  @Inject Answer answer;
  @Inject ShownPlan plan;
  @Inject CoilPlans plans;

  private @Nullable List<Handling> tasks;

  public LocalDate date() {
    return plan.report().nearest(plan.wanted());
  }

  public boolean beyondPlan() {
    return !plan.report().covers(plan.wanted());
  }

  public LocalDate wanted() {
    return plan.wanted();
  }

  public String warehouse() {
    String named = visit.here().query().getOrDefault("warehouse", "");
    return plan.report().warehouses().contains(named) ? named : "";
  }

  /** The list so many days on, if this plan or one in force has that day. */
  public @Nullable Address after(int days) {
    LocalDate other = date().plusDays(days);
    if (plan.report().covers(other)) {
      return visit.here().with("date", other);
    }
    return plans.inForceOn(visit.site(), other).isPresent() ? inForceOn(other) : null;
  }

  /** The list of a day from the plan in force, for the same warehouse. */
  public Address inForceOn(LocalDate date) {
    Address list = visit.link(PATH).with("date", date);
    return warehouse().isEmpty() ? list : list.with("warehouse", warehouse());
  }

  private List<Handling> tasks() {
    if (tasks == null) {
      String warehouse = warehouse();
      tasks =
          plan.report().tasksOn(date()).stream()
              .filter(task -> warehouse.isEmpty() || task.concerns(warehouse))
              .sorted(Comparator.comparing(Handling::kind).thenComparing(BY_PLACE))
              .toList();
    }
    return tasks;
  }

  private List<Handling> tasks(Handling.Kind kind) {
    return tasks().stream().filter(task -> task.kind() == kind).toList();
  }

  public List<Section> sections() {
    return Stream.of(Handling.Kind.values())
        .filter(kind -> kind != Handling.Kind.STOCK)
        .map(kind -> new Section(kind, tasks(kind)))
        .toList();
  }

  /** The slot classes that the plan takes the stock to have, which only its first day lists. */
  public Sheet stock() {
    return CoilSheets.openingStock(plan.exists() ? tasks(Handling.Kind.STOCK) : List.of());
  }

  public void download(String format) {
    answer.downloadSheets(
        visit.site().name() + "-work-" + date(), format, List.of(CoilSheets.workList(tasks())));
  }
}
