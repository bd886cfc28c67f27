package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.SubmittedForms;
import io.stackyard.testing.SubmittedForms.Form;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs after all integration tests, and fails for a form that none of them has submitted. */
class EveryForm {
  private static final Path PAGES = Path.of("webapp");
  private static final Pattern FORM = Pattern.compile("<(?:h:)?form\\b([^>]*)>");

  /**
   * A form in the source.
   *
   * @param page the path of its page, or one under {@code /WEB-INF} for a part of pages
   */
  private record Declared(String page, String id, String styleClass) {
    boolean isPart() {
      return page.startsWith("/WEB-INF/");
    }

    /** Where the id is an expression, what stands before it tells, or else the class. */
    boolean names(Form form) {
      int expression = id.indexOf("#{");
      String own = form.id().substring(form.id().lastIndexOf(':') + 1);
      if (expression == 0) {
        return form.classes().contains(styleClass);
      }
      return expression < 0 ? own.equals(id) : own.startsWith(id.substring(0, expression));
    }
  }

  @Test
  void wasSubmittedInABrowserAndNotRefused() throws IOException {
    List<Declared> declared = declared();
    List<Form> submitted = SubmittedForms.all();

    assertThat(declared).isNotEmpty().noneMatch(form -> form.id().isEmpty());
    assertThat(declared)
        .filteredOn(form -> submitted.stream().noneMatch(each -> is(form, each, declared)))
        .as("forms that no test has submitted with good input")
        .isEmpty();
  }

  private static boolean is(Declared form, Form submitted, List<Declared> all) {
    if (!form.isPart()) {
      return form.page().equals(submitted.path()) && form.names(submitted);
    }
    return form.names(submitted)
        && all.stream().noneMatch(other -> !other.isPart() && is(other, submitted, all));
  }

  private static List<Declared> declared() throws IOException {
    List<Declared> forms = new ArrayList<>();
    try (Stream<Path> files = Files.walk(PAGES)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".xhtml")).toList()) {
        String page = "/" + PAGES.relativize(file).toString().replace(".xhtml", "");
        FORM.matcher(Files.readString(file))
            .results()
            .map(found -> found.group(1))
            .forEach(
                tag ->
                    forms.add(
                        new Declared(page, attribute(tag, "id"), attribute(tag, "styleClass"))));
      }
    }
    return forms;
  }

  private static String attribute(String tag, String name) {
    Matcher found = Pattern.compile("\\s" + name + "=\"([^\"]*)").matcher(tag);
    return found.find() ? found.group(1) : "";
  }
}
