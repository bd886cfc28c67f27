package io.stackyard.web;

import io.stackyard.catalog.Json;
import io.stackyard.message.Message;
import io.stackyard.message.Words;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Messages in the user's language: {@code #{msg['key']}} and {@code #{msg.of('key', value)}}. */
@Named("msg")
@RequestScoped
public class Texts implements Words {
  @Inject Bundles bundles;
  @Inject HttpServletRequest request;
  private Locale locale;

  @PostConstruct
  void chooseLanguage() {
    locale = Language.of(request);
  }

  public Locale locale() {
    return locale;
  }

  public List<Locale> languages() {
    return Language.ALL;
  }

  @Override
  public String of(String key, Object... values) {
    return bundles.format(locale, key, values);
  }

  /** A refusal or its cause, as a form or the site's own tables would say it. */
  public String word(Message message) {
    return bundles.wording(locale).of(message);
  }

  @Override
  public String forDriver(Message message) {
    return bundles.wording(locale).forDriver(message);
  }

  /** The patterns whose keys begin so, as JSON for a script. */
  public String json(String prefix) {
    Properties all = bundles.wording(locale).bundle();
    return Json.write(
        all.stringPropertyNames().stream()
            .filter(key -> key.startsWith(prefix))
            .collect(Collectors.toMap(key -> key.substring(prefix.length()), all::getProperty)));
  }

  /** What is said about a file, which may speak of rows and cells. */
  public String wordOfFile(Message message) {
    return bundles.wording(locale).ofFile(message);
  }

  /** A page's own text, for an exception to carry. */
  public Message refusal(String key, Object... values) {
    return Message.verbatim(of(key, values));
  }

  /** The message, or nothing if there is none. */
  public String optional(String key) {
    return bundles.find(locale, key).orElse("");
  }

  /**
   * What users call something that the catalog names: the message {@code type.scope.name}, or else
   * {@code type.name}, or else the name itself as words.
   *
   * @param type such as {@code table}, {@code column}, {@code option} or {@code figure}
   * @param scope the site's kind, the table or the planner
   */
  public String label(String type, String scope, String name) {
    return find(type, scope, name).orElseGet(() -> asWords(name));
  }

  public Optional<String> find(String type, String scope, String name) {
    return bundles
        .find(locale, type + "." + scope + "." + name)
        .or(() -> bundles.find(locale, type + "." + name));
  }

  static String asWords(String name) {
    return name.matches("[a-z][\\w-]*")
        ? StringUtils.capitalize(
            name.replaceAll("[_-]|(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
        : name;
  }
}
