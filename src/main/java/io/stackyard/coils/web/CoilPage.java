package io.stackyard.coils.web;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.Handling;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks up the coil in {@code ?coil=}, which may be a part of its name. */
@Named
@RequestScoped
public class CoilPage {
  /** Something that the tables say of a coil. */
  public record Fact(String label, String value) {}

  private static final int OFFERED = 24;

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject ShownPlan plan;

  private List<Coil> found = List.of();

  @PostConstruct
  void search() {
    if (plan.exists() && !typed().isEmpty()) {
      found = plan.report().find(typed());
    }
  }

  public String typed() {
    return visit.here().query().getOrDefault("coil", "").strip();
  }

  public int matches() {
    return found.size();
  }

  /** The first matches, or before any search the coils that are relocated next. */
  public List<String> offered() {
    LocalDate today = plan.report().nearest(visit.today());
    Stream<String> names =
        typed().isEmpty()
            ? plan.report().plan().relocations().stream()
                .filter(step -> !step.date().isBefore(today))
                .map(CoilPlan.Relocation::coil)
            : found.stream().map(Coil::name);
    return names.distinct().limit(OFFERED).toList();
  }

  public Coil coil() {
    return found.get(0);
  }

  public List<Handling> path() {
    return plan.report().pathOf(coil().name());
  }

  /** What is left to say after the last step of its path, if anything. */
  public String ending() {
    List<Handling> path = path();
    String lastDay = formats.date(plan.report().lastDay());
    if (path.isEmpty()) {
      return texts.of("coils.coil.later", lastDay);
    }
    Handling last = path.get(path.size() - 1);
    return last.kind() == Handling.Kind.DISPATCH
        ? ""
        : texts.of("coils.coil.remains", last.to(), lastDay);
  }

  public List<Fact> facts() {
    Coil coil = coil();
    Works works = plan.report().works();
    String start = works.nameOf(coil.warehouse());
    String anywhere = texts.of("coils.coil.anywhere");
    List<Fact> facts = new ArrayList<>();
    facts.add(fact("class", coil.size().label()));
    facts.add(
        coil.arrives() < 0
            ? fact("inStock", start)
            : fact("arrives", start + ", " + day(coil.arrives())));
    facts.add(
        fact(
            "window",
            day(coil.opens()) + (coil.closes() > coil.opens() ? " – " + day(coil.closes()) : "")));
    String gate =
        coil.dispatchWarehouse() == Coil.ANYWHERE
            ? anywhere
            : works.nameOf(coil.dispatchWarehouse());
    facts.add(
        fact(
            "leavesFrom",
            coil.stays() && coil.dispatchWarehouse() != Coil.ANYWHERE
                ? texts.of("coils.coil.stays", gate)
                : gate));
    String allowed =
        coil.allowed().stream().sorted().map(works::nameOf).collect(Collectors.joining(", "));
    facts.add(fact("allowed", allowed.isEmpty() ? anywhere : allowed));
    new TreeMap<>(coil.footprints())
        .forEach(
            (place, slots) -> facts.add(fact("footprint", works.nameOf(place) + ": " + slots)));
    facts.add(fact("mandatory", formats.cell(works.isMandatory(coil))));
    return facts;
  }

  private Fact fact(String key, String value) {
    return new Fact(texts.of("coils.coil." + key), value);
  }

  private String day(int number) {
    return formats.date(plan.report().works().date(number));
  }
}
