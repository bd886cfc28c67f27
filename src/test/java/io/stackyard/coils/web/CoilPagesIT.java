package io.stackyard.coils.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.samples.coilyard.SampleYard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CoilPagesIT {
  private final Client admin = Server.shared().admin();
  private final String site = "coils-" + UUID.randomUUID().toString().substring(0, 8);

  private String page(String name) {
    return "/coils/" + name + "?site=" + site;
  }

  /** A mill of one slot and a yard of two. Two coils stay, and one must leave from the yard. */
  private void importTinySite(int trucks) {
    importTinySite(trucks, "2026-03-03");
  }

  private void importTinySite(int trucks, String lastDay) {
    admin
        .importTables(
            site,
            Map.of(
                "slots",
                "warehouse,width_class,diameter_class,slots\nmill,2,2,1\n<b>yard,1,1,2\n",
                "coils",
                """
                coil,width_class,diameter_class,warehouse,arrives,dispatch_from,dispatch_until,dispatch_warehouse,allowed,stays
                A&1,1,1,mill,,2026-04-01,2026-04-01,,,no
                B,2,2,mill,2026-03-03,2026-04-01,2026-04-01,,,no
                C,1,1,mill,2026-03-03,2026-03-03,2026-03-03,<b>yard,,no
                """,
                "settings",
                "setting,value\nfirst_day,2026-03-02\nlast_day,"
                    + lastDay
                    + "\ndispatches_per_day,1\nrelocations_per_day,"
                    + trucks))
        .expect(200);
  }

  @Test
  void aManagerImportsPlansAndOpensAWorkList() throws IOException {
    Browser browser = Browser.as("manager").open("/sites").press("New site").fill("Name", site);
    browser.click("input[name=kind][value=coils]").press("Create the site");
    browser
        .upload(
            Stream.of(
                    CoilTables.SLOTS, CoilTables.COILS, CoilTables.FOOTPRINTS, CoilTables.SETTINGS)
                .map(table -> SampleYard.FOLDER.resolve(table.name() + ".csv"))
                .toArray(Path[]::new))
        .press("Confirm the import");

    browser.open(page("plan")).press("Plan").awaitText(".figures", "Proven optimal");
    browser.checkAccessibility().screenshot("coils-plan");
    assertThat(browser.texts("#use tbody th")).hasSize(7).contains("Hot mill");
    assertThat(browser.text("#bottlenecks")).contains("Hot mill");
    assertThat(browser.texts(".figure-value").get(1))
        .isEqualTo("" + SampleYard.works().mandatory());

    browser.click("#use a[href*='2026-03-05']").checkAccessibility().screenshot("coils-work");
    long arrivals = SampleYard.works().coils().stream().filter(coil -> coil.arrives() == 3).count();
    assertThat(browser.text(".lead")).contains("March", "5");
    assertThat(browser.texts("#arrive tbody td:last-child"))
        .hasSize((int) arrivals)
        .allMatch(slot -> slot.matches("\\d+×\\d+.*|Passes through"));

    browser.type("select[name=warehouse]", "Quay").awaitText(".lead", "Quay");
    List<String> rows = browser.texts(".tasks tbody tr");
    assertThat(rows).isNotEmpty().allMatch(row -> row.contains("Quay"));
    assertThat(Files.readAllLines(browser.download("CSV"))).hasSize(rows.size() + 1);

    browser.click("#dispatch tbody a").checkAccessibility().screenshot("coils-coil");
    assertThat(browser.text(".path")).contains("Dispatched from Quay");
  }

  @Test
  void theWorkListFollowsTheReleasedPlanAndNamesStayText() {
    importTinySite(1);
    long released = admin.run(site, Map.of("planner", "coils")).path("id").asLong();
    Browser browser =
        Browser.as("manager")
            .open(page("plan"))
            .press("Release")
            .awaitText("#standing", "Released");
    importTinySite(0);
    admin.run(site, Map.of("planner", "coils"));

    assertThat(browser.open(page("plan")).text(".run"))
        .contains("On 3 Mar 2026", "“Relocations per day” allows 0");
    assertThat(browser.open(page("work") + "&date=2026-03-01").text("main"))
        .contains("Run " + released, "Released", "The tables have changed since", "does not cover");
    assertThat(browser.text("#relocate tbody")).contains("A&1", "<b>yard");
    assertThat(browser.press("A&1").text(".path"))
        .contains("Relocated from mill to <b>yard", "Slot class 1×1");
    assertThat(browser.fill("Coil, or a part of its name", "Z").press("Search").text("#matches"))
        .contains("no coil like “Z”");
  }

  @Test
  void twoDaysAreConfirmedAndBookedInARow() {
    importTinySite(2, "2026-03-04");
    admin.run(site, Map.of("planner", "coils"));
    Browser browser = Browser.as("manager").open(page("plan"));
    browser.press("Release").awaitText("#standing", "Released").press("Open the work list");
    browser
        .press("Something else happened")
        .fill("Coil", "b")
        .fill("Outcome", "Dispatched")
        .press("Record")
        .awaitText("#messages", "has not arrived");
    browser
        .fill("Outcome", "Arrived")
        .fill("Coil", "c")
        .press("Record")
        .awaitText(".day-progress", "C, not on the list");
    browser.press("Take back").press("Book the day").screenshot("coils-ask");
    assertThat(browser.text("#day .ask")).contains("Lines reported as not done: 0");
    browser.press("Yes, book it").awaitText(".lead", "3 March");
    browser
        .press("Undo")
        .screenshot("coils-undo")
        .press("Yes, undo it")
        .awaitText(".lead", "2 March");
    browser.press("Book the day").press("Yes, book it").awaitText(".lead", "3 March");

    browser.click("#arrive [data-verb=arrived][data-value=B]").awaitText(".day-progress", "1 of");
    browser.click("#dispatch [data-verb=not-dispatched]").awaitText(".day-progress", "2 of");
    browser.checkAccessibility().screenshot("coils-day");
    browser.press("Book the day").press("Yes, book it").awaitText(".lead", "4 March");
    assertThat(browser.text("#dispatch tbody")).contains("C", "<b>yard");
    assertThat(browser.press("Day before").text("#booking"))
        .contains("booked by manager", "C: Not dispatched");
    browser.screenshot("coils-booked");

    browser.click("#booking a").awaitText(".lead", "4 March");
    admin.post("/api/sites/" + site + "/coils/days", Map.of("date", "2026-03-04")).expect(200);
    browser
        .press("Book the day")
        .press("Yes, book it")
        .awaitText("#messages", "had been booked already");
  }

  @Test
  void aDayThatLiesAheadCannotBeBookedOnThePage() {
    importTinySite(2, "2026-03-04");
    admin
        .importTables(
            site,
            Map.of(
                "settings",
                "setting,value\nfirst_day,2099-03-02\nlast_day,2099-03-04\ndispatches_per_day,1\nrelocations_per_day,1\n",
                "coils",
                "coil,width_class,diameter_class,warehouse,arrives,dispatch_from,dispatch_until,dispatch_warehouse,allowed,stays\nA,1,1,mill,,2099-04-01,2099-04-01,,,no\n"))
        .expect(200);
    admin
        .post(
            "/api/runs/" + admin.run(site, Map.of("planner", "coils")).get("id") + "/release",
            Map.of())
        .expect(200);

    Browser browser = Browser.as("operator").open(page("work"));

    assertThat(browser.text("#day")).contains("lies ahead").doesNotContain("Book the day");
  }

  @Test
  void aProgramBooksLinesAndDays() {
    importTinySite(2, "2026-03-04");
    String routes = "/api/sites/" + site + "/coils/";
    Map<String, Object> monday = Map.of("date", "2026-03-02");
    admin.post(routes + "days", monday).expect(409);
    long run = admin.run(site, Map.of("planner", "coils")).path("id").asLong();
    admin.post("/api/runs/" + run + "/release", Map.of()).expect(200);

    Server.shared().as("viewer").post(routes + "days", monday).expect(403);
    assertThat(admin.post(routes + "days", monday).expect(200).json().path("run").asLong())
        .isEqualTo(run);
    assertThat(admin.post(routes + "days", monday).expect(200).json().path("entry").isNull())
        .isTrue();
    admin
        .post(routes + "lines", Map.of("date", "2026-03-03", "coil", "B", "outcome", "lost"))
        .expect(422);
    admin
        .post(routes + "lines", Map.of("date", "2026-03-03", "coil", "B", "outcome", "late"))
        .expect(200);
    assertThat(admin.get(routes + "open-day").json().path("lines").findValuesAsString("outcome"))
        .containsExactly("late");
    JsonNode booked =
        admin
            .post(
                routes + "days",
                Map.of(
                    "date",
                    "2026-03-03",
                    "exceptions",
                    List.of(Map.of("coil", "C", "outcome", "not-moved"))))
            .expect(200)
            .json();

    assertThat(booked.path("firstDay").asString()).isEqualTo("2026-03-04");
    assertThat(
            items("/api/runs/" + booked.path("run").asLong() + "/coils/tasks?coil=B")
                .findValuesAsString("date"))
        .containsExactly("2026-03-04");

    Map<String, Object> undo = Map.of("entry", booked.at("/entry/id").asLong());
    admin.post("/api/sites/" + site + "/reversals", undo).expect(200);
    assertThat(admin.get(routes + "open-day").json().path("lines").findValuesAsString("outcome"))
        .containsExactly("late");
    assertThat(
            admin
                .post("/api/sites/" + site + "/reversals", undo)
                .expect(200)
                .json()
                .path("repeated")
                .asBoolean())
        .isTrue();
  }

  @Test
  void theStudiesRunAsJobsAndAreDrawn() {
    importTinySite(1);
    Browser browser = Browser.as("manager").open(page("studies"));

    browser.click("#lookahead .primary").awaitText("#lookahead table", "All");
    browser.click("#windows .primary").awaitText("#windows table", "All");

    browser.checkAccessibility().screenshot("coils-studies");
    assertThat(browser.all(".chart canvas")).hasSize(2);
    assertThat(browser.texts("#lookahead tbody tr").get(1)).matches("All\\s+2\\s+1\\s+0");
    assertThat(browser.texts("#windows tbody tr")).hasSize(8);
  }

  @Test
  void theApiGivesTasksAndLoadsAndTheAuditAcceptsThePlan() {
    importTinySite(1);
    String run = "/api/runs/" + admin.run(site, Map.of("planner", "coils")).path("id").asLong();

    assertThat(items(run + "/coils/tasks?coil=C").findValuesAsString("kind"))
        .containsExactly("ARRIVE", "RELOCATE", "DISPATCH");
    assertThat(
            items(run + "/coils/tasks?date=2026-03-02&warehouse=mill").findValuesAsString("coil"))
        .containsExactly("A&1");
    assertThat(items(run + "/coils/days").findValuesAsString("avoidable"))
        .containsExactly("1", "0");
    assertThat(items(run + "/coils/bottlenecks").findValuesAsString("warehouse"))
        .containsExactly("mill");
    assertThat(admin.get(run + "/verify").json().path("verified").asBoolean()).isTrue();
    admin.get(run + "/coils/tasks?warehouse=quay").expect(404);
    admin.get(run + "/coils/tasks?date=2026-03-04").expect(404);
    admin.get(run + "/coils/tasks?date=soon").expect(422);
  }

  private JsonNode items(String path) {
    return admin.get(path).expect(200).json().path("items");
  }
}
