package io.stackyard.coils.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.paper.IntegratedModel;
import io.stackyard.coils.search.CoilMethod;
import io.stackyard.coils.search.pricing.LagrangianSearch;
import io.stackyard.solver.Progress;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The command {@code coils}. */
public final class CoilPlanner implements Planner<CoilPlan> {
  public static final String NAME = "coils";
  static final double SECONDS = 60;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Plans the relocations and dispatches of coils, with the fewest relocations.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.choice(
            CoilOption.METHOD,
            "How to plan.",
            Stream.of(CoilMethod.values()).map(CoilMethod::word).toArray(String[]::new)),
        new Option(
            Column.whole(CoilOption.DAYS_KNOWN).optional(),
            null,
            "Decide each day from the arrivals and windows of only this many further days."));
  }

  @Override
  public double defaultSeconds() {
    return SECONDS;
  }

  @Override
  public Class<CoilPlan> resultType() {
    return CoilPlan.class;
  }

  @Override
  public CoilPlan solve(DataSet data, Options options, Progress progress) {
    Works works = WorksReader.read(data);
    CoilMethod method = CoilMethod.of(options.text(CoilOption.METHOD));
    OptionalInt known =
        options.has(CoilOption.DAYS_KNOWN)
            ? OptionalInt.of(options.whole(CoilOption.DAYS_KNOWN))
            : OptionalInt.empty();
    if ((method == CoilMethod.MILP && known.isPresent())
        || (method == CoilMethod.DAY_BY_DAY && known.orElse(0) > 0)) {
      throw new BadInputException(
          CoilRefusal.DAYS_KNOWN_UNUSED.message(
              method == CoilMethod.MILP
                  ? CoilRefusal.MILP_KNOWS_ALL.message()
                  : CoilRefusal.DAY_BY_DAY_KNOWS_TODAY.message()));
    }
    if (method == CoilMethod.MILP) {
      refuseIfTooLarge(works);
    }
    Optional<CoilPlan> inForce =
        method == CoilMethod.BEST && known.isEmpty()
            ? WorksReader.inForce(data, works)
            : Optional.empty();
    Allowance allowance = Allowance.start(options.limits(), progress);
    return inForce
        .map(plan -> LagrangianSearch.improve(works, plan, allowance))
        .orElseGet(() -> method.plan(works, known, allowance));
  }

  private static void refuseIfTooLarge(Works works) {
    long variables = IntegratedModel.variables(works);
    if (variables > IntegratedModel.MOST_VARIABLES) {
      throw new BadInputException(
          CoilRefusal.COILS_TOO_LARGE_FOR_MILP.message(
              String.format(Locale.ROOT, "%,d", variables),
              String.format(Locale.ROOT, "%,d", IntegratedModel.MOST_VARIABLES)));
    }
  }

  @Override
  public void check(DataSet data, Options options, CoilPlan plan) {
    CoilReplay.check(WorksReader.read(data), plan);
  }

  @Override
  public String summary(DataSet data, CoilPlan plan) {
    return CoilSummary.of(WorksReader.read(data), plan);
  }

  @Override
  public List<Figure> figures(CoilPlan plan) {
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("total", plan.total()));
    figures.add(new Figure("mandatory", plan.mandatory()));
    Optional.ofNullable(plan.bound()).ifPresent(bound -> figures.add(new Figure("bound", bound)));
    return figures;
  }

  @Override
  public List<Sheet> sheets(DataSet data, CoilPlan plan) {
    return CoilSheets.of(WorksReader.read(data), plan);
  }
}
