package io.stackyard.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What one {@code stackyard} command did, run inside the test's JVM. */
public record Command(int status, String out, String err) {
  public static Command run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Command(status, out.toString(), err.toString());
  }

  /** The JSON of a command that must have succeeded. */
  public JsonNode json() {
    assertThat(status).as(err).isZero();
    return Json.MAPPER.readTree(out);
  }
}
