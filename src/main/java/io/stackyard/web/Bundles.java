package io.stackyard.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** All message bundles in the {@code messages} folders, as one for each language. */
@ApplicationScoped
public class Bundles {
  private final Map<String, Properties> byLanguage = new ConcurrentHashMap<>();

  @Inject ServletContext application;

  public Optional<String> find(Locale locale, String key) {
    return Optional.ofNullable(
        byLanguage.computeIfAbsent(locale.getLanguage(), this::load).getProperty(key));
  }

  public Wording wording(Locale locale) {
    return new Wording(byLanguage.computeIfAbsent(locale.getLanguage(), this::load), locale);
  }

  /** As {@link MessageFormat} does, but an apostrophe is only an apostrophe. */
  public String format(Locale locale, String key, Object... values) {
    String pattern = find(locale, key).orElse("???" + key + "???");
    return new MessageFormat(pattern.replace("'", "''"), locale).format(values);
  }

  /** English, and over it what has been translated. */
  private Properties load(String language) {
    Properties messages = new Properties();
    Set<String> files = new TreeSet<>();
    WebInf.folders()
        .flatMap(folder -> Stream.ofNullable(application.getResourcePaths(folder + "messages/")))
        .forEach(files::addAll);
    files.stream().filter(file -> !file.contains("_")).forEach(file -> read(file, messages));
    files.stream()
        .filter(file -> file.endsWith("_" + language + ".properties"))
        .forEach(file -> read(file, messages));
    return messages;
  }

  private void read(String file, Properties messages) {
    try (Reader text = new InputStreamReader(application.getResourceAsStream(file), UTF_8)) {
      messages.load(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
