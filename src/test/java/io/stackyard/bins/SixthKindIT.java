package io.stackyard.bins;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.bins.catalog.BinSite;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.SiteKind;
import io.stackyard.testing.Client;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Adds the kind in this tree to the built product, as one more jar, and changes no other file. */
class SixthKindIT {
  private static final String PARCELS = "parcel,litres\na,6\nb,3\nc,5\n";

  private static final Path INSTALLED = Databases.folder().toAbsolutePath();

  @BeforeAll
  static void install() throws IOException {
    linkAll(Path.of("target", "app"));
    Files.copy(Path.of("stackyard"), launcher(), StandardCopyOption.COPY_ATTRIBUTES);
    ShrinkWrap.create(JavaArchive.class)
        .addPackage(BinSite.class.getPackage())
        .addAsServiceProvider(SiteKind.class, BinSite.class)
        .as(ZipExporter.class)
        .exportTo(INSTALLED.resolve("lib/bins.jar").toFile());
  }

  @Test
  void itHasACommand(@TempDir Path tables) throws IOException {
    Files.writeString(tables.resolve("parcels.csv"), PARCELS);
    ProcessBuilder command =
        new ProcessBuilder(launcher().toString(), "pack", tables.toString(), "--json");
    command.environment().put("XDG_CACHE_HOME", cache());

    JsonNode result = Json.MAPPER.readTree(command.start().getInputStream().readAllBytes());

    assertThat(result.get("loads")).hasToString("[9,5]");
  }

  @Test
  void itIsImportedPlannedByTheBatchJobReleasedAndAudited() {
    try (Server server =
        Server.of("serve", Databases.folder())
            .launchedBy(launcher())
            .with("XDG_CACHE_HOME", cache())
            .start()) {
      Client api = server.admin();
      assertThat(
              api.importTables("depot", Map.of("parcels", PARCELS + "d,11\n")).expect(422).text())
          .contains("it fits no bin");
      JsonNode receipt = api.importTables("depot", Map.of("parcels", PARCELS)).expect(200).json();
      JsonNode run = api.run("depot", Map.of());
      String path = "/api/runs/" + run.get("id");

      assertThat(receipt.get("kind").asString()).isEqualTo("bins");
      assertThat(run.at("/result/loads")).hasToString("[9,5]");
      assertThat(api.get(path + "/executions").json().at("/items/0/status").asString())
          .isEqualTo("COMPLETED");
      assertThat(api.post(path + "/release", "").json().get("standing").asString())
          .isEqualTo("RELEASED");
      assertThat(api.get(path + "/verify").json().get("verified").asBoolean()).isTrue();
      assertThat(api.get(path + "/export").text().lines()).endsWith("9", "5");
      for (String page : List.of("/tables", "/schedule", "/audit/calendar")) {
        assertThat(server.loggedIn("admin").get(page + "?site=depot").expect(200).text())
            .contains("depot");
      }
    }
  }

  private static String cache() {
    return INSTALLED.resolve("user-cache").toString();
  }

  private static Path launcher() {
    return INSTALLED.resolve("stackyard");
  }

  private static void linkAll(Path built) throws IOException {
    try (Stream<Path> files = Files.walk(built)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path link = INSTALLED.resolve(built.relativize(file));
        Files.createDirectories(link.getParent());
        Files.createLink(link, file);
      }
    }
  }
}
