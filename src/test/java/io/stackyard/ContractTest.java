package io.stackyard;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.api.Route;
import io.stackyard.api.openapi.Endpoint;
import io.stackyard.api.openapi.RecordField;
import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.testing.Command;
import io.stackyard.testing.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JavaType;

/**
 * Holds all that programs rely on: commands, options, tables, JSON fields and routes. A release may
 * add lines to {@code contract.txt}, and never removes one.
 */
class ContractTest {
  private static final Path PROMISED = Path.of("src", "test", "resources", "contract.txt");
  private static final Path PRESENT = Path.of("target", "contract.txt");
  private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z]+(?: [a-z]+)?)  ");
  private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[\\w-]+)");

  private final Set<String> offered = new TreeSet<>();

  /** A result may hold others of its own type, as a simulation holds its scenarios. */
  private final Set<JavaType> enclosing = new HashSet<>();

  @Test
  void allThatWasPromisedIsStillOfferedAndAllThatIsOfferedIsPromised() throws IOException {
    addCommand("stackyard");
    Catalog.kinds().forEach(this::addKind);
    addRoutes();
    Files.write(PRESENT, offered);

    List<String> promised = Files.readAllLines(PROMISED);
    assertThat(promised.stream().filter(line -> !offered.contains(line)))
        .as("broken promises")
        .isEmpty();
    promised.forEach(offered::remove);
    assertThat(offered).as("new, so copy %s to %s", PRESENT, PROMISED).isEmpty();
  }

  private void addCommand(String command) {
    Object[] words = Stream.of((command + " --help").split(" ")).skip(1).toArray();
    String[] help = Command.run(words).out().split("(?m)^Commands:", 2);
    offer("command", command, OPTION.matcher(help[0]).results().map(found -> found.group(1)));
    if (help.length > 1) {
      SUBCOMMAND
          .matcher(help[1])
          .results()
          .forEach(found -> addCommand(command + " " + found.group(1)));
    }
  }

  private void addKind(SiteKind kind) {
    kind.schema()
        .tables()
        .forEach(
            table -> offer("table", kind.name() + " " + table.name(), table.headers().stream()));
    for (Planner<?> planner : kind.planners()) {
      Options.offeredBy(planner).stream()
          .filter(option -> !option.value().choices().isEmpty())
          .forEach(
              option ->
                  offer(
                      "choice",
                      planner.name() + " --" + option.name(),
                      option.value().choices().stream()));
      addFields("result " + planner.name() + " $", Json.MAPPER.constructType(planner.resultType()));
    }
  }

  private void addRoutes() {
    Product.openApi()
        .get("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (verb, route) -> {
                      Stream<String> fields =
                          route.path("requestBody").findValues("properties").stream()
                              .flatMap(each -> each.propertyNames().stream());
                      offer("route", verb + " " + path, fields);
                    }));
    for (Endpoint endpoint : Product.endpoints()) {
      Route route = endpoint.method().getAnnotation(Route.class);
      JavaType answer =
          Json.MAPPER.constructType(
              route.answer() == void.class
                  ? endpoint.method().getGenericReturnType()
                  : route.answer());
      addFields("answer " + answer.toCanonical().replaceAll("[\\w.]+[.$]", "") + " $", answer);
    }
  }

  private void addFields(String path, JavaType type) {
    Class<?> raw = type.getRawClass();
    if (!enclosing.add(type)) {
      return;
    } else if (type.isContainerType()) {
      addFields(path + "[]", type.getContentType());
    } else if (raw.isEnum()) {
      Stream.of(raw.getEnumConstants())
          .forEach(word -> offered.add(path + " = " + Json.write(word)));
    } else if (raw.isRecord()) {
      for (RecordField field : RecordField.of(raw)) {
        String name = path + "." + field.name();
        offered.add(name);
        addFields(
            name, Json.MAPPER.getTypeFactory().resolveMemberType(field.type(), type.getBindings()));
      }
    }
    enclosing.remove(type);
  }

  /** One line for the subject, and one for each of its parts. */
  private void offer(String sort, String subject, Stream<String> parts) {
    parts.forEach(part -> offered.add(sort + " " + subject + " " + part));
    offered.add(sort + " " + subject);
  }
}
