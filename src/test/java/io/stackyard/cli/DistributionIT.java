package io.stackyard.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.catalog.Version;
import io.stackyard.operation.Yard;
import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The zip, unpacked outside the checkout into a folder with spaces. */
class DistributionIT {
  private static final Set<String> SHIPPABLE =
      Set.of(
          "Apache-2.0",
          "Mozilla Public License Version 1.1",
          "Mozilla Public License Version 2.0",
          "BSD-2-Clause",
          "BSD-3-Clause",
          "BSL-1.0",
          "CDDL-1.1",
          "EPL-2.0",
          "LGPL-2.1-only",
          "LGPL-2.1-or-later",
          "MIT",
          "MPL-1.1",
          "MPL-2.0",
          "OFL-1.1",
          "Zlib",
          "bzip2-1.0.6");

  @TempDir static Path outside;
  private static Path home;
  private static List<String> unpacked;

  private record Ended(int status, String output) {}

  @BeforeAll
  static void unpack() throws IOException {
    String name = "stackyard-" + Version.current();
    Path folder = outside.resolve("Program Files");
    try (ZipFile zip = ZipFile.builder().setPath(Path.of("target", name + ".zip")).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (!entry.isDirectory()) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
          file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
        }
      }
    }
    home = folder.resolve(name);
    unpacked = contents();
  }

  /** Permissions would not bind root, so this looks for writes instead. */
  @AfterAll
  static void nothingWasWrittenIntoTheInstallation() throws IOException {
    assertThat(contents()).isEqualTo(unpacked);
  }

  private static List<String> contents() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }

  private static Ended run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("XDG_CACHE_HOME", outside.resolve("cache").toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Ended(process.waitFor(), output);
  }

  @Test
  void assignRuns() throws IOException, InterruptedException {
    Ended assign = run("./stackyard", "assign", "samples/tissue", "--iterations", "200", "--json");

    assertThat(assign.status()).as(assign.output()).isZero();
    assertThat(Json.MAPPER.readTree(assign.output()).get("score").asDouble()).isPositive();
  }

  @Test
  void theExampleRunsOnThePlannersJarAlone() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Ended example =
        run(
            java,
            "-cp",
            "planners/stackyard-planners.jar",
            "examples/PlanADay.java",
            "samples/tissue");

    assertThat(example.status()).as(example.output()).isZero();
    assertThat(example.output()).contains("score=").containsPattern("T\\d+ -> B\\d+");
  }

  @Test
  void theDemoPlansEachSampleAndALostPasswordCanBeReplaced()
      throws IOException, InterruptedException {
    try (Server demo =
        Server.of("demo", outside.resolve("my data")).launchedBy(home.resolve("stackyard"))) {
      Client api = demo.with("XDG_CACHE_HOME", outside.resolve("cache").toString()).start().admin();
      for (SiteKind kind : Catalog.kinds()) {
        String runs = "/api/sites/" + Samples.of(kind.name()).getFileName() + "/runs";
        Await.until("a run", () -> !api.get(runs).json().get("items").isEmpty());
        JsonNode listed = api.get(runs).expect(200).json().get("items");
        long first = listed.get(listed.size() - 1).get("id").asLong();
        assertThat(api.awaitRun(first).get("state").asString()).as(runs).isEqualTo("DONE");
      }
      Client admin = demo.loggedIn("admin");
      admin.get(admin.get("/?site=tissue").header("Location")).expect(200);
      demo.stop();

      Ended changed = run("./stackyard", "password", "admin", "--data", demo.data().toString());
      assertThat(changed.output()).matches("The new password of admin is \\w{16}\\n");
    }
  }

  @Test
  void dataWrittenUnderOneJavaOpensUnderTheOther() throws IOException {
    String other = System.getProperty("stackyard.test.otherJava");
    assumeTrue(other != null, "It needs a second Java, which scripts/test --java gives it.");
    String own = System.getProperty("java.home");
    List<Long> runs = new ArrayList<>();
    try (Server server = Server.of("serve", outside.resolve("two Javas"))) {
      server
          .launchedBy(home.resolve("stackyard"))
          .with("XDG_CACHE_HOME", outside.resolve("cache").toString());
      for (String java : List.of(own, other, own)) {
        Client api = server.with("JAVA_HOME", java).start().admin();
        for (long run : runs) {
          assertThat(api.get("/api/runs/" + run + "/verify").json().get("verified").asBoolean())
              .isTrue();
        }
        api.importFolder("mill", Samples.of("stacks")).expect(200);
        JsonNode run = api.run("mill", Map.of("date", Yard.MONDAY, "method", "first-fit"));
        assertThat(run.get("state").asString()).isEqualTo("DONE");
        runs.add(run.get("id").asLong());
        server.stop();
      }
      assertThat(Files.readString(server.data().resolve("logs/server-0.log")))
          .contains("Payara Micro " + (Runtime.version().feature() >= 21 ? 7 : 6));
    }
  }

  @Test
  void everyLibraryIsListedWithALicenceThatLetsItBeShipped() throws IOException {
    JsonNode components = Json.MAPPER.readTree(home.resolve("licenses/bom.json")).get("components");
    List<String> listed = new ArrayList<>();
    for (JsonNode component : components) {
      String name = component.get("name").asString();
      listed.add(name + "-" + component.path("version").asString(""));
      // A licence that the library's POM spells in its own way has a name and no SPDX id.
      assertThat(
              Stream.of("id", "name")
                  .flatMap(field -> component.path("licenses").findValuesAsString(field).stream()))
          .as(name)
          .containsAnyElementsOf(SHIPPABLE);
    }
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString().replaceAll("(-jakarta)?\\.jar$", "")))
          .filteredOn(jar -> !jar.equals("stackyard"))
          .isSubsetOf(listed);
    }
  }
}
