package io.stackyard.web;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.testing.Client;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/**
 * One button or remote command of a page, with all that a browser would post for it.
 *
 * @param source the component's client id
 */
record Form(String source, Map<String, String> fields) {
  private static final Pattern FORM = Pattern.compile("(?s)<form id=\"([^\"]+)\".*?</form>");
  private static final Pattern FIELD =
      Pattern.compile("<input[^>]* name=\"([^\"]+)\"[^>]* value=\"([^\"]*)\"");
  private static final Pattern SOURCE =
      Pattern.compile("<button id=\"([^\"]+)\" name=|PrimeFaces\\.ab\\(\\{s:\"([^\"]+)\"");

  static List<Form> allIn(Client.Reply page) {
    String html = page.text();
    String nonce = page.header("Content-Security-Policy").replaceAll(".*'nonce-([^']+)'.*", "$1");
    Set<String> sources = new TreeSet<>();
    SOURCE
        .matcher(html)
        .results()
        .forEach(found -> sources.add(requireNonNullElse(found.group(1), found.group(2))));
    List<Form> forms = new ArrayList<>();
    for (MatchResult form : FORM.matcher(html).results().toList()) {
      Map<String, String> fields = new HashMap<>(Map.of("primefaces.nonce", nonce));
      FIELD
          .matcher(form.group())
          .results()
          .forEach(
              field -> fields.put(field.group(1), StringEscapeUtils.unescapeHtml4(field.group(2))));
      sources.stream()
          .filter(source -> source.startsWith(form.group(1) + ":"))
          .forEach(source -> forms.add(new Form(source, fields)));
    }
    return forms;
  }

  Form with(String name, String value) {
    Map<String, String> more = new HashMap<>(fields);
    more.put(name, value);
    return new Form(source, more);
  }

  Client.Reply post(Client user, String address) {
    Form pressed =
        with(source, source)
            .with("jakarta.faces.source", source)
            .with("jakarta.faces.partial.ajax", "true")
            .with("jakarta.faces.partial.execute", "@all");
    return user.with("Faces-Request", "partial/ajax").postForm(address, pressed.fields);
  }
}
