package io.stackyard.stacks.web;

import io.stackyard.stacks.operation.reports.Indicator;
import io.stackyard.stacks.operation.reports.TrendDay;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;

/** The figures of some days, under the same names on Trends and in the audit. */
@RequestScoped
public class TrendWords {
  static final String SHEET = "trends";

  /** An indicator's mean, and its values on the first and the last day. */
  public record Mean(String label, String value, String note) {}

  @Inject Texts texts;
  @Inject Formats formats;

  /** Without those that the site has nothing for, such as preferences. */
  static List<Indicator> shown(List<TrendDay> days) {
    return Stream.of(Indicator.values()).filter(each -> each.over(days).isPresent()).toList();
  }

  List<Mean> means(List<TrendDay> days) {
    return shown(days).stream().map(indicator -> mean(indicator, days)).toList();
  }

  private Mean mean(Indicator indicator, List<TrendDay> days) {
    List<String> course =
        days.stream()
            .flatMap(day -> indicator.of(day).stream())
            .map(value -> words(indicator, value))
            .toList();
    return new Mean(
        label(indicator),
        words(indicator, indicator.over(days).orElseThrow()),
        course.size() < 2
            ? ""
            : texts.of("trends.moved", course.get(0), course.get(course.size() - 1)));
  }

  private String words(Indicator indicator, double value) {
    return indicator.isShare()
        ? formats.percent(value)
        : formats.decimal(value, indicator.isFine() ? 1 : 0);
  }

  String label(Indicator indicator) {
    return texts.label("column", SHEET, indicator.spelling());
  }
}
