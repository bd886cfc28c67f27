package io.stackyard.stacks.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.OptionName;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.operation.layout.PreferenceEdits;
import io.stackyard.store.Site;
import io.stackyard.store.SiteSettings;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Input;
import io.stackyard.web.parts.NaturalOrder;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which departments each class prefers, and how the site's plans are made. */
@Named("stackPreferences")
@RequestScoped
public class PreferencesPage {
  /** A class of products, with its fingerprint as it is shown. */
  public record Liking(
      String name, long products, Set<String> departments, String delta, String seen) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Morning morning;
  @Inject Sites sites;
  @Inject RunPanels panels;
  @Inject Texts texts;
  @Inject PreferenceEdits edits;
  @Inject HttpServletRequest request;

  private @Nullable List<String> departments;

  public List<String> departments() {
    if (departments == null) {
      departments =
          Stream.of(StackTables.STACKS, StackTables.PREFERENCES)
              .flatMap(table -> morning.tables().rows(table).stream())
              .map(row -> row.text(StackColumn.DEPARTMENT))
              .distinct()
              .sorted(NaturalOrder.NAMES)
              .toList();
    }
    return departments;
  }

  public List<Liking> classes() {
    DataSet tables = morning.tables();
    Map<String, Long> sizes =
        tables.rows(StackTables.PRODUCTS).stream()
            .collect(groupingBy(row -> row.text(StackColumn.CLASS), counting()));
    Map<String, List<Row>> preferences =
        tables.rows(StackTables.PREFERENCES).stream()
            .collect(groupingBy(row -> row.text(StackColumn.CLASS)));
    return Stream.concat(sizes.keySet().stream(), preferences.keySet().stream())
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted(NaturalOrder.NAMES)
        .map(
            name -> {
              List<Row> rows = preferences.getOrDefault(name, List.of());
              return new Liking(
                  name,
                  sizes.getOrDefault(name, 0L),
                  rows.stream().map(row -> row.text(StackColumn.DEPARTMENT)).collect(toSet()),
                  rows.isEmpty() ? "" : rows.get(0).text(StackColumn.DELTA),
                  PreferenceEdits.fingerprint(tables, List.of(name)));
            })
        .toList();
  }

  public String usualDelta() {
    return PreferenceEdits.USUAL_DELTA;
  }

  /** The form numbers its classes, and sends each one's name and fingerprint with its fields. */
  public void saveClasses() {
    List<PreferenceEdits.Wish> wishes = new ArrayList<>();
    for (int i = 0; !visit.parameter("class." + i).isEmpty(); i++) {
      String[] ticked =
          requireNonNullElse(request.getParameterValues("departments." + i), new String[0]);
      wishes.add(
          new PreferenceEdits.Wish(
              visit.parameter("class." + i),
              visit.parameter("seen." + i),
              List.of(ticked),
              visit.parameter("delta." + i)));
    }
    edits.prefer(visit.site(), visit.manager(), wishes);
    answer.tell("preferences.saved");
    answer.reload();
  }

  /** The fields of these options, filled as the site has them. */
  public List<Input> inputs(String names) {
    return panels.of(AssignPlanner.NAME).inputs(names, true);
  }

  public String seenOptions() {
    return spelt(visit.site().settings());
  }

  private static String spelt(SiteSettings settings) {
    return new TreeMap<>(settings.optionsOf(AssignPlanner.NAME)).toString();
  }

  public void saveOptions() {
    Site site = visit.site();
    sites.configure(
        site,
        visit.manager(),
        present -> {
          if (!spelt(present).equals(visit.parameter("seen"))) {
            throw new ConflictException(texts.refusal("preferences.overtaken"));
          }
          Map<String, String> options = new HashMap<>(present.optionsOf(AssignPlanner.NAME));
          for (OptionName name :
              List.<OptionName>of(
                  StackOption.METHOD,
                  CommonOption.TIME_LIMIT,
                  StackOption.GROUPS,
                  StackOption.PHASE_ONE,
                  StackOption.PREFERENCE)) {
            options.put(name.spelling(), visit.parameter("option." + name.spelling()));
          }
          options.values().removeIf(String::isBlank);
          if (!options.getOrDefault(StackOption.METHOD.spelling(), "").startsWith("slap-")) {
            // Its field is out of sight for the other methods, which know δ only as a cost.
            options.remove(StackOption.PREFERENCE.spelling());
          }
          return present.withOptions(AssignPlanner.NAME, options);
        });
    answer.tell("preferences.saved");
    answer.reload();
  }
}
