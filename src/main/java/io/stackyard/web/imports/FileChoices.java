package io.stackyard.web.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.tables.KnownNames;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Schema;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Lets a manager say which table a file is, and which unknown places are the side area. */
@Named
@RequestScoped
public class FileChoices {
  private static final String TABLE = "table.";
  private static final String BY_ITSELF = "?";
  private static final String UNREAD = "-";

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject ImportPage page;

  /** A choice for each file or sheet whose table is in doubt. */
  public List<Input> getTables() {
    List<Input.Choice> choices = new ArrayList<>();
    choices.add(new Input.Choice(BY_ITSELF, texts.of("import.convention.AUTO")));
    schema().names().forEach(table -> choices.add(new Input.Choice(table, label(table))));
    choices.add(new Input.Choice(UNREAD, texts.of("import.unread")));
    return page.getPreview().doubtful().stream()
        .map(
            file ->
                Input.choice(field(file), texts.of("import.whichTable", file), BY_ITSELF, choices))
        .toList();
  }

  /** A file's name may hold what no field's name can. */
  private static String field(String file) {
    return TABLE + HexFormat.of().formatHex(file.getBytes(UTF_8));
  }

  /** The options with the tables that the form names. */
  ReadOptions applied(ReadOptions options) {
    ReadOptions told = options;
    for (String file : page.getPreview().doubtful()) {
      String table = visit.parameter(field(file));
      if (table.equals(UNREAD) || schema().find(table).isPresent()) {
        told = told.withFile(file, table.equals(UNREAD) ? "" : table);
      }
    }
    return told;
  }

  /** The unknown names in a column that has a side area. */
  public List<String> getUnknownPlaces() {
    return page.getPreview().problems().stream()
        .filter(problem -> hasSideArea(problem.column()) && KnownNames.isUnknownName(problem))
        .map(Problem::value)
        .distinct()
        .toList();
  }

  private boolean hasSideArea(String name) {
    return schema().tables().stream()
        .flatMap(spec -> spec.columns().stream())
        .anyMatch(
            column ->
                column.name().equals(name)
                    && column.reference() != null
                    && column.reference().reserved().contains(ReadOptions.SIDE));
  }

  public void markSide() {
    visit.manager();
    Tray tray = page.tray();
    tray.readWith(tray.reading().withSide(List.of(visit.parameter("value"))));
    answer.reload();
  }

  /** In words, what these options say of files and places. */
  List<String> chosen(ReadOptions options) {
    List<String> chosen = new ArrayList<>();
    options
        .files()
        .forEach(
            (file, table) ->
                chosen.add(
                    texts.of(
                        "import.told",
                        file,
                        table.isEmpty() ? texts.of("import.unread") : label(table))));
    options
        .side()
        .forEach(name -> chosen.add(texts.of("import.told", name, texts.of("import.sideArea"))));
    return chosen;
  }

  private String label(String table) {
    return texts.label("table", visit.site().kind().name(), table);
  }

  private Schema schema() {
    return visit.site().kind().schema();
  }
}
