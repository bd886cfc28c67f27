package io.stackyard.routes.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.message.Message;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.routes.model.ScoreWeights;
import io.stackyard.routes.search.Rule;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The policies by name. */
final class RoutePolicies {
  static final String BEST = "best";
  static final String CURRENT = "current";
  static final String WEIGHTED = "weighted";
  static final String MILP = "milp";
  static final List<String> POLICIES =
      List.of(
          BEST, CURRENT, "random", "co", "cd", "pr", "prst", "prc", "prstca", "prstcb", WEIGHTED);
  static final Option WEIGHTS =
      new Option(
          Column.text(RouteOption.WEIGHTS).optional(),
          null,
          "For the method weighted: the weights of inbound, type and colour, as in 50,20,30.");

  // Table 6 of Ahmed, Beelaerts van Blokland and Maknoon, in hundredths.
  private static final Map<String, ScoreWeights> PUBLISHED =
      Map.of(
          "pr", new ScoreWeights(100, 0, 0),
          "prst", new ScoreWeights(70, 30, 0),
          "prc", new ScoreWeights(57, 0, 43),
          "prstca", new ScoreWeights(52, 6, 42),
          "prstcb", new ScoreWeights(42, 6, 52));
  private static final Pattern WEIGHT = Pattern.compile("\\d{1,6}(\\.\\d{1,4})?|\\.\\d{1,4}");

  private RoutePolicies() {}

  static Option option(String help, String... others) {
    return Option.choice(
        RouteOption.METHOD,
        help,
        Stream.concat(POLICIES.stream(), Stream.of(others)).toArray(String[]::new));
  }

  static boolean usesScores(String method) {
    return PUBLISHED.containsKey(method) || method.equals(WEIGHTED);
  }

  /** The one method of a run, which must be the one that its weights are for. */
  static String chosen(Options options) {
    if (options.has(RouteOption.WEIGHTS) && !options.text(RouteOption.METHOD).equals(WEIGHTED)) {
      throw new BadInputException(RouteRefusal.WEIGHTS_UNUSED.message());
    }
    return options.text(RouteOption.METHOD);
  }

  static Rule rule(String method, DataSet data, Options options) {
    return switch (method) {
      case BEST -> new Rule.BidPrices();
      case "random" -> new Rule.Chance(options.limits().seed());
      case "co" -> new Rule.Closest(false);
      case "cd" -> new Rule.Closest(true);
      case CURRENT -> current(data);
      case WEIGHTED -> new Rule.Priority(new RouteInput(data).scores(), weights(options));
      default ->
          new Rule.Priority(new RouteInput(data).scores(), requireNonNull(PUBLISHED.get(method)));
    };
  }

  private static Rule current(DataSet data) {
    if (data.rows(RouteTables.CURRENT).isEmpty()) {
      throw new BadInputException(
          Problem.inFile(
              "current",
              RouteRefusal.NO_CURRENT_RULES.message(),
              RouteRefusal.ADD_CURRENT_RULES.message()));
    }
    return new RouteInput(data).currentRules();
  }

  private static ScoreWeights weights(Options options) {
    String typed = options.has(RouteOption.WEIGHTS) ? options.text(RouteOption.WEIGHTS) : "";
    List<String> words = List.of(typed.split("\\s*[,;:/ ]\\s*", -1));
    if (words.size() != 3
        || !words.stream().allMatch(WEIGHT.asMatchPredicate())
        || words.stream().allMatch(word -> new BigDecimal(word).signum() == 0)) {
      throw new BadInputException(
          RouteRefusal.BAD_WEIGHTS
              .message()
              .then(
                  typed.isEmpty()
                      ? Message.NONE
                      : RouteRefusal.GIVEN_WEIGHTS.message(Names.quote(typed))));
    }
    long[] whole =
        words.stream().mapToLong(w -> new BigDecimal(w).movePointRight(4).longValue()).toArray();
    return new ScoreWeights(whole[0], whole[1], whole[2]);
  }
}
