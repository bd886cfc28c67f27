package io.stackyard.web.parts;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.tables.Column;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A run's figures, options and tables, in the names and units of its planner's own page. */
@Named
@RequestScoped
public class RunWords {
  /** Columns whose cells are the planner's own words, and never a user's. */
  private static final Set<String> CODED = Set.of("action", "status");

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;

  public String figure(String planner, String name, double value) {
    return switch (named(planner).unit(name)) {
      case NUMBER -> formats.number(value);
      case SHARE -> formats.percent(value);
      case DAYS -> formats.decimal(value, 1);
    };
  }

  /** The difference between two values of a figure, with its sign. */
  public String change(String planner, String name, double change) {
    return (change > 0 ? "+" : change < 0 ? "−" : "") + figure(planner, name, Math.abs(change));
  }

  /** The value of an option, as its field shows it. */
  public String option(String planner, String name, String value) {
    Column column =
        Options.offeredBy(named(planner)).stream()
            .map(Option::value)
            .filter(each -> each.name().equals(name) && !value.isEmpty())
            .findFirst()
            .orElse(Column.text(name));
    return switch (column.type()) {
      case WHOLE -> value;
      case DECIMAL -> formats.cell(new BigDecimal(value).stripTrailingZeros());
      case DATE -> formats.date(LocalDate.parse(value));
      case DATE_TIME -> formats.cell(LocalDateTime.parse(value));
      case YES_NO -> formats.cell(value.equals("yes"));
      case TEXT -> choice(name, value);
    };
  }

  public String choice(String option, String value) {
    return texts
        .find("choice", visit.site().kind().name() + "." + option, value)
        .or(() -> texts.find("choice", option, value))
        .orElse(value);
  }

  /** A table of a result, in which a column that is named as a figure or an option reads as one. */
  public Sheet sheet(String planner, Sheet sheet) {
    List<UnaryOperator<Object>> wordings =
        sheet.headers().stream().map(header -> wording(named(planner), header)).toList();
    return Sheet.of(
        sheet.name(),
        sheet.headers(),
        sheet.rows(),
        row ->
            IntStream.range(0, row.size())
                .mapToObj(i -> wordings.get(i).apply(row.get(i)))
                .toList());
  }

  private UnaryOperator<Object> wording(Planner<?> planner, String header) {
    String figure =
        Pattern.compile("_(\\w)")
            .matcher(header)
            .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    if (planner.unit(figure) != Figure.Unit.NUMBER) {
      return cell ->
          cell instanceof Number number
              ? figure(planner.name(), figure, number.doubleValue())
              : cell;
    }
    boolean chosen =
        visit.site().kind().planners().stream()
            .flatMap(each -> each.options().stream())
            .anyMatch(
                option -> option.name().equals(header) && !option.value().choices().isEmpty());
    if (header.equals("indicator")) {
      return cell -> texts.label("figure", planner.name(), cell.toString());
    }
    return cell ->
        (chosen || CODED.contains(header)) && cell instanceof String word
            ? choice(header, word)
            : cell;
  }

  private Planner<?> named(String planner) {
    return Catalog.planner(visit.site().kind(), planner);
  }
}
