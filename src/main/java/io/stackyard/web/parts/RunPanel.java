package io.stackyard.web.parts;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Runs;
import io.stackyard.store.Run;
import io.stackyard.tables.CellType;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Address;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One planner on a page: its options, and the run that is shown. That is the one in {@code ?run=},
 * or else the latest when the page was drawn.
 */
public final class RunPanel {
  private static final String FIELD = "option.";

  private final Planner<?> planner;
  private final Visit visit;
  private final Texts texts;
  private final Answer answer;
  private final Runs runs;
  private final RulesByKind rules;
  private final List<Run> recent;
  private final @Nullable Run run;
  private @Nullable Outcome<?> outcome;

  RunPanel(Planner<?> planner, @Nullable Run run, List<Run> recent, RunPanels page) {
    this.planner = planner;
    this.run = run;
    this.recent = recent;
    this.visit = page.visit;
    this.texts = page.texts;
    this.answer = page.answer;
    this.runs = page.runs;
    this.rules = page.rules;
  }

  public @Nullable Run getRun() {
    return run;
  }

  public List<Run> getRecent() {
    return recent;
  }

  public boolean isBusy() {
    return run != null && !run.state().ended();
  }

  public boolean isDone() {
    return run != null && run.state() == Run.State.DONE;
  }

  public boolean isStudy() {
    return !rules.of(visit.site()).releasable(planner.name());
  }

  public boolean isFailed() {
    return run != null && run.state() == Run.State.FAILED;
  }

  /** The shown run's frozen input and result, if it has a plan. */
  public Optional<Outcome<?>> outcome() {
    if (outcome == null && isDone()) {
      outcome = runs.outcome(requireNonNull(run));
    }
    return Optional.ofNullable(outcome);
  }

  public <R> Optional<R> result(Class<R> type) {
    return outcome().map(done -> type.cast(done.result()));
  }

  /** The result's tables, as the downloads hold them. */
  public List<Sheet> getSheets() {
    return outcome().map(Outcome::sheets).orElse(List.of());
  }

  /**
   * The fields of some options, filled as the shown run had them.
   *
   * @param prominent the names of those that are always in view, separated by spaces
   */
  public List<Input> inputs(String prominent, boolean inView) {
    Set<String> names = Set.copyOf(List.of(prominent.split(" ")));
    Map<String, String> values =
        run != null && visit.here().query().containsKey("run")
            ? run.order().options().values()
            : rules.of(visit.site()).presets(visit.site(), planner);
    return Options.offeredBy(planner).stream()
        .filter(option -> inView == (option.required() || names.contains(option.name())))
        .map(
            option ->
                input(
                        option,
                        values.getOrDefault(option.name(), Objects.toString(option.fallback(), "")))
                    .offering(choice -> rules.of(visit.site()).offers(visit.site(), choice)))
        .toList();
  }

  private Input input(Option option, String value) {
    String name = option.name();
    String help = texts.find("option", planner.name(), name + ".help").orElse(option.help());
    return Input.of(
            FIELD + name,
            texts.label("option", planner.name(), name),
            help,
            option.value(),
            tidy(option, value),
            texts)
        .inScope(visit.site().kind().name() + "." + name, texts);
  }

  /** A switch may be spelt in several ways, and a decimal as {@code 10.0} or {@code 1.0E-4}. */
  private static String tidy(Option option, String value) {
    return switch (value.isEmpty() ? CellType.TEXT : option.value().type()) {
      case YES_NO -> Set.of("yes", "on", "true").contains(value) ? "yes" : "no";
      case DECIMAL -> new BigDecimal(value.strip()).stripTrailingZeros().toPlainString();
      default -> value;
    };
  }

  /** Starts a run with the options in the form. */
  public void start() {
    Map<String, String> typed = new HashMap<>();
    Options.offeredBy(planner)
        .forEach(option -> typed.put(option.name(), visit.parameter(FIELD + option.name())));
    startWith(typed);
  }

  /** Starts a run, and shows it. */
  public void startWith(Map<String, String> options) {
    answer.go(addressOf(runs.request(visit.site(), visit.manager(), planner.name(), options)));
  }

  public Address addressOf(Run other) {
    return visit.here().with("run", other.id());
  }

  public void cancel() {
    runs.cancel(requireNonNull(run), visit.manager());
    answer.reload();
  }

  /** Called every second while the run is busy. */
  public void poll() {
    if (!isBusy()) {
      answer.reload();
    }
  }

  public void download(String format) {
    Run done = requireNonNull(run);
    answer.downloadSheets(
        visit.site().name() + "-" + planner.name() + "-" + done.id(),
        format,
        runs.outcome(done).sheets());
  }
}
