package io.stackyard.web.sites;

import io.stackyard.catalog.Lacking;
import io.stackyard.catalog.SiteKind;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Answer;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows any table of a site, chosen with {@code ?table=}. */
@Named
@RequestScoped
public class TablesPage {
  /** A table to choose. */
  public record Tab(String name, String label, int rows) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Answer answer;
  @Inject TableHistory history;

  /**
   * @param used true for the tables that the site needs, has rows in or is looking at, and false
   *     for the rest
   */
  public List<Tab> tabs(boolean used) {
    DataSet data = history.data(visit.site());
    String kind = visit.site().kind().name();
    return schema().offered().stream()
        .filter(
            spec ->
                used
                    == (spec.required()
                        || spec.exports().inventory()
                        || !data.rows(spec).isEmpty()
                        || spec.name().equals(table())))
        .map(
            spec ->
                new Tab(
                    spec.name(), texts.label("table", kind, spec.name()), data.rows(spec).size()))
        .toList();
  }

  /** What the site needs before it can be planned, in the reader's words, or nothing. */
  public String lacking() {
    SiteKind kind = visit.site().kind();
    Lacking lacking = Lacking.of(kind, history.data(visit.site()));
    return Stream.concat(
            lacking.tables().stream().map(name -> texts.label("table", kind.name(), name)),
            lacking.settings().stream()
                .map(
                    name ->
                        texts.of(
                            "tables.setting", texts.find("choice", "setting", name).orElse(name))))
        .collect(Collectors.joining(", "));
  }

  public String table() {
    return visit.here().query().getOrDefault("table", schema().tables().get(0).name());
  }

  public String lastChange() {
    return schema()
        .find(table())
        .flatMap(spec -> history.lastChange(visit.site(), spec))
        .map(
            entry ->
                texts.of(
                    "tables.changed", formats.actor(entry.actor()), formats.moment(entry.at())))
        .orElse("");
  }

  /** One workbook, which imports again as it is. */
  public void downloadAll() {
    DataSet data = history.data(visit.site());
    List<Sheet> sheets =
        schema().tables().stream()
            .filter(spec -> spec.required() || data.has(spec))
            .map(spec -> Sheet.of(data.table(spec)))
            .toList();
    answer.downloadSheets(visit.site().name(), "xlsx", sheets);
  }

  private Schema schema() {
    return visit.site().kind().schema();
  }
}
