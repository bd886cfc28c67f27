package io.stackyard.web.imports;

import static java.util.stream.Collectors.joining;

import io.stackyard.tables.Column;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.TableSpec;
import io.stackyard.web.Answer;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The site's tables without rows, to fill in. */
@Named
@RequestScoped
public class Templates {
  @Inject Visit visit;
  @Inject Answer answer;

  public List<TableSpec> getTables() {
    return visit.site().kind().schema().offered();
  }

  /** With the optional ones in brackets. */
  public String headers(TableSpec spec) {
    return (spec.settings().isEmpty() ? spec.columns() : spec.settings())
        .stream()
            .map(
                each ->
                    each.presence() == Column.Presence.OPTIONAL
                        ? "[" + each.name() + "]"
                        : each.name())
            .collect(joining(", "));
  }

  public void download(TableSpec spec, String format) {
    answer.downloadSheets(spec.name(), format, List.of(Sheet.template(spec)));
  }

  /** What a new site needs, in one workbook. A further table left empty would empty the site's. */
  public void downloadRequired() {
    answer.downloadSheets(
        visit.site().kind().name(),
        "xlsx",
        getTables().stream().filter(TableSpec::required).map(Sheet::template).toList());
  }
}
