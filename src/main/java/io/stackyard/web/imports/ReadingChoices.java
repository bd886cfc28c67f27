package io.stackyard.web.imports;

import io.stackyard.operation.Sites;
import io.stackyard.tables.KnownNames;
import io.stackyard.tables.Problem;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.UnmatchedColumns;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Spelling;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lets a manager match unknown headers, and settle what a file leaves open. */
@Named
@RequestScoped
public class ReadingChoices {
  private static final String MATCH = "match.";
  private static final String OPEN = "-";
  private static final String NO_COLUMN = "ignore";
  private static final List<String> ENCODINGS =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "ISO-8859-15",
          "IBM850",
          "IBM437",
          "x-MacRoman");

  /** The columns of one file that can be matched. */
  public record Matching(String table, String file, List<Input> columns) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Answer answer;
  @Inject Sites sites;
  @Inject Trays trays;
  @Inject ImportPage page;
  @Inject FileChoices files;

  public List<Matching> getMatchings() {
    return page.getPreview().unmatched().stream()
        .filter(table -> !table.columns().isEmpty() && !table.headers().isEmpty())
        .map(
            table ->
                new Matching(
                    texts.label("table", visit.site().kind().name(), table.table()),
                    table.file(),
                    table.columns().stream().map(column -> headersFor(table, column)).toList()))
        .toList();
  }

  /** What must be answered before the stock is imported. */
  public List<Input> getQuestions() {
    List<Input> questions = new ArrayList<>();
    for (UnmatchedColumns table : page.getPreview().unmatched()) {
      for (UnmatchedColumns.Doubt doubt : table.doubts()) {
        String about =
            doubt.word().isEmpty() ? "import.doubt." + doubt.column() : "import.doubt.word";
        questions.add(
            Input.choice(
                field(table, doubt),
                texts.of(about, doubt.header(), doubt.word()),
                OPEN,
                List.of(
                    new Input.Choice(OPEN, "…"),
                    new Input.Choice(doubt.column(), texts.of(about + ".yes")),
                    new Input.Choice(
                        NO_COLUMN,
                        texts.of(doubt.word().isEmpty() ? "import.doubt.no" : about + ".no")))));
      }
    }
    return questions;
  }

  private static String field(UnmatchedColumns table, UnmatchedColumns.Doubt doubt) {
    return "doubt." + table.table() + "." + Spelling.fold(doubt.key());
  }

  private ReadOptions answered(ReadOptions before) {
    ReadOptions options = before;
    for (UnmatchedColumns table : page.getPreview().unmatched()) {
      for (UnmatchedColumns.Doubt doubt : table.doubts()) {
        String said = visit.parameter(field(table, doubt));
        if (said.equals(doubt.column()) || said.equals(NO_COLUMN)) {
          options =
              options.withColumn(table.table(), doubt.key(), said.equals(NO_COLUMN) ? "" : said);
        }
      }
    }
    return options;
  }

  private Input headersFor(UnmatchedColumns table, String column) {
    List<Input.Choice> choices = new ArrayList<>();
    choices.add(new Input.Choice(OPEN, texts.of("import.noHeader")));
    table.headers().forEach(header -> choices.add(new Input.Choice(header, header)));
    return Input.choice(
        MATCH + table.table() + "." + column,
        texts.label("column", table.table(), column),
        OPEN,
        choices);
  }

  public List<Input> getConventions() {
    ReadOptions now = page.tray().reading();
    String encoding = now.encoding().isEmpty() ? OPEN : now.encoding();
    List<Input.Choice> encodings =
        Stream.of(List.of(OPEN), ENCODINGS, List.of(encoding))
            .flatMap(List::stream)
            .distinct()
            .map(name -> new Input.Choice(name, name.equals(OPEN) ? words(DateOrder.AUTO) : name))
            .toList();
    return List.of(
        convention("dates", now.dateOrder(), DateOrder.values()),
        convention("decimals", now.decimalMark(), DecimalMark.values()),
        Input.choice("encoding", texts.of("import.encoding"), encoding, encodings));
  }

  private Input convention(String name, Enum<?> chosen, Enum<?>[] all) {
    List<Input.Choice> choices =
        Stream.of(all).map(each -> new Input.Choice(each.name(), words(each))).toList();
    return Input.choice(name, texts.of("import." + name), chosen.name(), choices);
  }

  private String words(Enum<?> convention) {
    return texts.of("import.convention." + convention.name());
  }

  /** Whether a problem names an option that this form sets. */
  public boolean isNeeded() {
    List<Problem> problems = page.getPreview().problems();
    return !problems.isEmpty()
        && (!getMatchings().isEmpty()
            || problems.stream()
                .anyMatch(
                    problem ->
                        problem.fix().text().contains("--") && !KnownNames.isUnknownName(problem)));
  }

  /** Reads the waiting files again, as the form says. */
  public void apply() {
    visit.manager();
    Tray tray = page.tray();
    String encoding = visit.parameter("encoding");
    ReadOptions options =
        answered(tray.reading())
            .withDateOrder(DateOrder.valueOf(visit.parameter("dates")))
            .withDecimalMark(DecimalMark.valueOf(visit.parameter("decimals")))
            .withEncoding(encoding.equals(OPEN) ? "" : encoding);
    for (TableSpec spec : visit.site().kind().schema().tables()) {
      Set<String> taken = new HashSet<>();
      for (String column : spec.headers()) {
        String header = visit.parameter(MATCH + spec.name() + "." + column);
        if (header.isEmpty() || header.equals(OPEN)) {
          continue;
        }
        if (!taken.add(header)) {
          answer.refuse("import.twice", header);
          return;
        }
        options = options.withColumn(spec.name(), header, column);
      }
    }
    tray.readWith(files.applied(options));
    answer.reload();
  }

  /** In words, all that differs from the usual reading: the waiting files', or else the site's. */
  public List<String> getChosen() {
    ReadOptions options =
        trays.find(visit.site()).map(Tray::reading).orElse(visit.site().settings().reading());
    List<String> chosen = new ArrayList<>(files.chosen(options));
    options
        .columns()
        .forEach(
            (table, headers) ->
                headers.forEach(
                    (header, column) ->
                        chosen.add(
                            texts.of(
                                column.isEmpty() ? "import.ignored" : "import.matched",
                                texts.label("table", visit.site().kind().name(), table),
                                header,
                                texts.label("column", table, column)))));
    Stream.<Enum<?>>of(options.dateOrder(), options.decimalMark())
        .filter(each -> each != DateOrder.AUTO && each != DecimalMark.AUTO)
        .forEach(each -> chosen.add(words(each)));
    if (!options.encoding().isEmpty()) {
      chosen.add(options.encoding());
    }
    return chosen;
  }

  public void forget() {
    String actor = visit.manager();
    trays
        .find(visit.site())
        .ifPresentOrElse(
            tray -> tray.readWith(ReadOptions.DEFAULT),
            () ->
                sites.configure(visit.site(), actor, all -> all.withReading(ReadOptions.DEFAULT)));
    answer.reload();
  }
}
