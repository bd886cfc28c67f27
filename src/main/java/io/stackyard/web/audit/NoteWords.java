package io.stackyard.web.audit;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Causes;
import io.stackyard.operation.Webhook;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Schedule;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.RunWords;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * Tells the notes of a journal entry in words. The message {@code told.ACTION} is a sentence with
 * notes in brackets, as in {@code [date]}. Notes that it does not name follow it, with their
 * labels.
 */
@RequestScoped
public class NoteWords {
  private static final Pattern NOTE = Pattern.compile("\\[(\\w+)]");
  private static final int LONGEST_VALUE = 160;

  /** What the movements of a booking say already. Release 1.0.0 noted "stack A1" and its total. */
  private static final Pattern SAID_BY_MOVEMENTS =
      Pattern.compile("product|columns|stack( .*)?", Pattern.DOTALL);

  /** Of no interest to a reader, who has the sentence. */
  private static final Set<String> UNTOLD =
      Set.of(Detail.ORIGIN.spelling(), Detail.SEAL.spelling(), Detail.TABLES.spelling());

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject RunWords runs;

  /**
   * @param movements what the entry did to the stock, in words, or empty
   */
  public String of(Entry entry, String movements) {
    Map<String, String> notes = new LinkedHashMap<>(entry.detail());
    if (entry.action().equals(Webhook.POSTED) && notes.containsKey(Webhook.KIND)) {
      return texts.of(
          "alert." + notes.get(Webhook.KIND),
          day(notes.getOrDefault(Webhook.SUBJECT, "")),
          texts.word(Causes.of(entry)));
    }
    List<String> parts = new ArrayList<>();
    texts
        .find("told", kind(), entry.action())
        .flatMap(pattern -> sentence(pattern, entry, notes))
        .ifPresent(parts::add);
    if (!movements.isEmpty()) {
      parts.add(movements);
      notes.keySet().removeIf(SAID_BY_MOVEMENTS.asMatchPredicate());
    }
    notes.forEach(
        (name, value) -> {
          if (!UNTOLD.contains(name)
              && !name.startsWith("coded")
              && !value(entry, name).isEmpty()) {
            parts.add(label(entry, name) + ": " + value(entry, name));
          }
        });
    if (parts.isEmpty() && !entry.noted(Detail.TABLES).isEmpty()) {
      parts.add(texts.of("audit.changedTables", value(entry, Detail.TABLES.spelling())));
    }
    return String.join(" · ", parts);
  }

  /** Takes the notes that it uses out of the map. Empty if the entry lacks one of them. */
  private Optional<String> sentence(String pattern, Entry entry, Map<String, String> notes) {
    List<String> named = NOTE.matcher(pattern).results().map(found -> found.group(1)).toList();
    if (!notes.keySet().containsAll(named)) {
      return Optional.empty();
    }
    named.forEach(notes::remove);
    return Optional.of(
        NOTE.matcher(pattern)
            .replaceAll(found -> Matcher.quoteReplacement(value(entry, found.group(1)))));
  }

  private String label(Entry entry, String name) {
    return texts
        .find("note", entry.action(), name)
        .orElseGet(() -> texts.label("table", kind(), name));
  }

  private String value(Entry entry, String name) {
    String text = entry.detail().getOrDefault(name, "");
    String words =
        switch (name) {
          case "planner" -> texts.label("planner", "", text);
          case "kind" -> texts.label("kind", "", text);
          case "date", "counted" -> day(text);
          case "state" -> texts.label("state", "", text);
          case "action" -> texts.find("journal", kind(), text).orElse(text);
          case "reason" ->
              texts.find("journal", kind(), text).orElseGet(() -> texts.word(Causes.of(entry)));
          case "tables" ->
              Stream.of(text.split(", "))
                  .map(table -> texts.label("table", kind(), table))
                  .collect(Collectors.joining(", "));
          case "notes" -> texts.wordOfFile(Causes.notesOf(entry));
          case "schedules" -> schedules(text);
          case "options" -> options(text);
          case "reading", "zone", "takenAt", "products", "stacks" -> plain(text);
          default -> texts.find("noted", name, text).orElse(text);
        };
    return StringUtils.abbreviate(words, "…", LONGEST_VALUE);
  }

  private String day(String text) {
    try {
      return formats.date(LocalDate.parse(text));
    } catch (DateTimeParseException otherText) {
      return text;
    }
  }

  /** By planner, as the pages call them. */
  private String options(String json) {
    List<String> all = new ArrayList<>();
    for (Map.Entry<String, JsonNode> planner : Json.MAPPER.readTree(json).properties()) {
      for (Map.Entry<String, JsonNode> option : planner.getValue().properties()) {
        all.add(
            texts.label("option", planner.getKey(), option.getKey())
                + " "
                + runs.choice(option.getKey(), option.getValue().asString()));
      }
    }
    return String.join(", ", all);
  }

  private String schedules(String json) {
    List<String> all = new ArrayList<>();
    for (Schedule schedule : Json.read(json, Schedule[].class)) {
      String days =
          schedule.weekdays().stream()
              .map(day -> day.getDisplayName(TextStyle.SHORT, texts.locale()))
              .collect(Collectors.joining(", "));
      all.add(
          texts.of(
              schedule.release() ? "audit.schedule.release" : "audit.schedule",
              texts.label("planner", "", schedule.planner()),
              schedule.time().toString(),
              days));
    }
    return all.isEmpty() ? texts.of("audit.schedule.none") : String.join("; ", all);
  }

  /**
   * A note that holds JSON, without its punctuation. An import notes plain text under the same
   * names.
   */
  private static String plain(String text) {
    try {
      return plain(Json.MAPPER.readTree(text));
    } catch (JacksonException notJson) {
      return text;
    }
  }

  private static String plain(JsonNode node) {
    if (node.isObject()) {
      return node.propertyStream()
          .filter(field -> !plain(field.getValue()).isEmpty())
          .map(
              field ->
                  field.getKey()
                      + " "
                      + (field.getValue().isObject()
                          ? "(" + plain(field.getValue()) + ")"
                          : plain(field.getValue())))
          .collect(Collectors.joining(", "));
    }
    return node.isArray()
        ? node.valueStream().map(NoteWords::plain).collect(Collectors.joining(", "))
        : node.isValueNode() && !node.isNull() ? node.asString() : "";
  }

  private String kind() {
    return visit.site().kind().name();
  }
}
