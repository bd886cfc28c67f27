package io.stackyard.stacks.web.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.stackyard.catalog.Options;
import io.stackyard.operation.Outcome;
import io.stackyard.stacks.catalog.Methods;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.Study;
import io.stackyard.stacks.model.Breach;
import io.stackyard.stacks.model.PastDay;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.web.DrivingWords;
import io.stackyard.stacks.web.Headlines;
import io.stackyard.tables.SettingColumn;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunPanels;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One simulation on one page, for a director: the site's plans against what happened. */
@Named("simulationReport")
@RequestScoped
public class ReportPage {
  private static final int MOST_NAMED = 3;

  /** One scenario's figures, in words. Those of driving are empty where metres are not known. */
  public record Standing(
      String name,
      String room,
      String least,
      String unplaced,
      String driving,
      String each,
      boolean own) {}

  @Inject RunPanels panels;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject DrivingWords driving;

  private @Nullable Outcome<?> run;

  @PostConstruct
  void read() {
    run = panels.of(SimulatePlanner.NAME).outcome().orElse(null);
  }

  public boolean isReady() {
    return run != null && !result().days().isEmpty();
  }

  private Outcome<?> run() {
    return requireNonNull(run);
  }

  private Simulation result() {
    return (Simulation) run().result();
  }

  public boolean isMeasured() {
    return result().metres().isPresent();
  }

  public String period() {
    List<SimulatedDay> days = result().days();
    return texts.of(
        "report.period",
        formats.date(days.get(0).date()),
        formats.date(days.get(days.size() - 1).date()),
        stored(result()));
  }

  private static long stored(Simulation each) {
    return each.placed() + unplaced(each);
  }

  private static long unplaced(Simulation each) {
    return each.days().stream().mapToLong(day -> day.plan().unplaced()).sum();
  }

  private static double metres(Simulation each) {
    return each.days().stream()
        .mapToDouble(day -> requireNonNullElse(day.plan().metres(), 0L))
        .sum();
  }

  private String name(Simulation each) {
    return texts.find("report", "name", each.scenario()).orElse(each.scenario());
  }

  private Optional<Simulation> scenario(String name) {
    return result().scenarios().stream().filter(each -> each.scenario().equals(name)).findFirst();
  }

  /** Against what happened, or else against the usual rule. Driving is for as many pallets. */
  public List<Headlines.Headline> headlines() {
    Simulation own = result();
    List<Headlines.Headline> all = new ArrayList<>();
    scenario(PastDay.METHOD)
        .or(() -> scenario(Methods.CLOSEST))
        .ifPresent(
            other -> {
              String against = texts.of("report.against." + other.scenario());
              double room = own.meanRoom() - other.meanRoom();
              double unplaced = (double) (unplaced(own) - unplaced(other));
              all.add(headline("report.room", formats.signed(Math.rint(room)), against, room));
              all.add(headline("report.unplaced", formats.signed(unplaced), against, -unplaced));
              if (isMeasured() && other.placed() > 0) {
                double more =
                    metres(own) - metres(other) * (double) own.placed() / (double) other.placed();
                String words = driving.withHours(Math.abs(more), run().input());
                all.add(
                    headline(
                        more > 0 ? "report.drivesMore" : "report.drivesLess",
                        words,
                        against + " " + texts.of("report.asMany"),
                        -more));
              }
            });
    return all;
  }

  private Headlines.Headline headline(String key, String value, String note, double gain) {
    return new Headlines.Headline(
        texts.of(key), value, note, gain >= 1 ? "good" : gain <= -1 ? "bad" : "");
  }

  public List<Standing> standings() {
    return result().all().stream()
        .map(
            each ->
                new Standing(
                    name(each),
                    formats.number(Math.rint(each.meanRoom())),
                    formats.number(
                        (double)
                            each.days().stream()
                                .mapToLong(day -> day.afterAssignment().available())
                                .min()
                                .orElse(0)),
                    formats.number((double) unplaced(each)),
                    isMeasured() ? driving.withHours(metres(each), run().input()) : "",
                    isMeasured() && each.placed() > 0
                        ? formats.decimal(metres(each) / (double) each.placed(), 1)
                        : "",
                    each.scenario().equals(SimulatePlanner.BASE)))
        .toList();
  }

  public Chart room() {
    Chart chart =
        Chart.lines(result().days().stream().map(day -> formats.date(day.date())).toList());
    result()
        .all()
        .forEach(
            each ->
                chart.series(
                    name(each),
                    each.days().stream().map(day -> day.afterAssignment().available()).toList()));
    return chart.axes("", texts.of("report.room.axis"));
  }

  /** Each kind of breach of the past, with its count and its first cases. */
  public List<String> breaches() {
    return Breach.cases(
            scenario(PastDay.METHOD).map(Simulation::days).orElse(List.of()),
            (each, date) -> each.place() + " (" + each.product() + ", " + formats.date(date) + ")")
        .entrySet()
        .stream()
        .map(
            each ->
                texts.of(
                    "report.breach",
                    texts.of("report.breach." + each.getKey()),
                    each.getValue().size(),
                    each.getValue().stream().limit(MOST_NAMED).collect(joining("; "))))
        .toList();
  }

  private static boolean isUnchangedVolume(Options options, StackOption option) {
    return (option == StackOption.STORAGE_PERCENT || option == StackOption.SHIPPING_PERCENT)
        && options.decimal(option) == 100;
  }

  public List<String> assumptions() {
    Options options = run().options();
    Rules rules = Study.of(run().input(), options, SimulatePlanner.BASE).mill().rules();
    String changes =
        Stream.of(
                StackOption.STORAGE_PERCENT,
                StackOption.SHIPPING_PERCENT,
                StackOption.DELTA,
                StackOption.CLOSED_BLOCKS,
                StackOption.LOST_BLOCKS,
                StackOption.ADDED_BLOCKS)
            .filter(option -> options.has(option) && !isUnchangedVolume(options, option))
            .map(
                option ->
                    texts.label("option", SimulatePlanner.NAME, option.spelling())
                        + " "
                        + options.text(option))
            .collect(joining(", "));
    return Stream.of(
            texts.of("report.lists." + options.text(StackOption.LISTS)),
            texts.of(
                "report.method",
                texts.of("choice.stacks.method." + options.text(StackOption.METHOD)),
                options.whole(StackOption.ALLOWED_LOSS)),
            changes.isEmpty() ? "" : texts.of("report.changes", changes),
            texts.of("report.rounds", rules.rounds()),
            texts.of("report.areas", rules.sortation(), rules.side()),
            rules.housekeeping() == 0
                ? texts.of("report.noHousekeeping")
                : texts.of("report.housekeeping", rules.housekeeping()),
            texts.of("report.meaning"),
            isMeasured() ? texts.of("report.metres") : "",
            run()
                .input()
                .setting(StackSetting.SPEED_KMH)
                .filter(speed -> isMeasured())
                .map(speed -> texts.of("report.speed", speed.decimal(SettingColumn.VALUE)))
                .orElse(""))
        .filter(line -> !line.isEmpty())
        .toList();
  }
}
