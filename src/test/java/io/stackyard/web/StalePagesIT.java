package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** The admin presses buttons on pages behind which a second manager has gone on working. */
class StalePagesIT {
  private static final String REFUSAL = ".ui-messages-error";

  /** The page of a planner, and a quick run for it. */
  enum Kind {
    STACKS("/today?date=" + Yard.MONDAY + "&", Map.of("date", Yard.MONDAY, "method", "first-fit")),
    ROLLS("/rolls/relocate?", Map.of("planner", "rolls-relocate", "method", "grp", "moves", 5)),
    COILS("/coils/plan?", Map.of("method", "day-by-day", "time-limit", 600)),
    LANES("/lanes/plan?", Map.of("iterations", 1, "time-limit", 600)),
    ROUTES("/routes/choices?", Map.of("method", "cd"));

    private final String page;
    private final String order;

    Kind(String page, Map<String, Object> order) {
      this.page = page;
      this.order = Json.write(order);
    }
  }

  private final Client colleague = Server.shared().as("manager");
  private final Browser browser = Browser.as("admin");
  private String site = "stale-" + UUID.randomUUID().toString().substring(0, 8);

  @ParameterizedTest
  @EnumSource
  void eachButtonActsOnWhatThePageShows(Kind kind) {
    importSite(kind);
    long shown = plan(kind);
    browser.open(kind.page + "site=" + site);
    long newer = plan(kind);

    assertThat(browser.download("CSV").toString()).endsWith("-" + shown + ".csv");
    assertThat(browser.download("Excel").toString()).endsWith("-" + shown + ".xlsx");
    if (kind == Kind.ROUTES) {
      confirmAnItemThatTheColleagueHasStored();
      return;
    }
    releaseAndWithdraw(kind, shown, newer);
    if (kind == Kind.ROLLS) {
      confirmAndSkipAStepThatTheColleagueHasMade();
    }
  }

  private void releaseAndWithdraw(Kind kind, long first, long second) {
    pressRelease();
    assertThat(List.of(standing(first), standing(second))).containsExactly("RELEASED", "DRAFT");

    browser.open(kind.page + "site=" + site + "&run=" + first);
    release(second);
    pressWithdraw(kind).awaitText(REFUSAL, "Run " + first + " is not the released plan");
    assertThat(standing(second)).isEqualTo("RELEASED");

    browser.open(kind.page + "site=" + site);
    long third = plan(kind);
    pressWithdraw(kind);
    assertThat(List.of(standing(first), standing(second), standing(third)))
        .containsExactly("REPLACED", "WITHDRAWN", "DRAFT");

    browser.open(kind.page + "site=" + site + "&run=" + second);
    release(third);
    pressRelease().awaitText(REFUSAL, "Run " + third + " has been released since");
    assertThat(standing(third)).isEqualTo("RELEASED");
  }

  private void confirmAndSkipAStepThatTheColleagueHasMade() {
    String plans = "/api/sites/" + site + "/rolls/plans";
    browser.open("/rolls/handheld?site=" + site);
    long run = colleague.get(plans).json().at("/items/0/run").asLong();
    colleague.post(plans + "/" + run + "/steps", Map.of("step", 1)).expect(200);

    browser.press("Skip this step").awaitText(REFUSAL, "confirmed already");
    browser.press("Confirm").awaitText(".job", "Step 2 of");
    assertThat(colleague.get(plans).json().at("/items/0/confirmed").asInt()).isEqualTo(1);
  }

  private void confirmAnItemThatTheColleagueHasStored() {
    Map<String, String> item =
        new HashMap<>(
            Map.of("item", "N1", "type", "A-Runner", "colour", "Red", "dry", "no", "rests", "no"));
    item.putAll(Map.of("inbound", "Cold mill", "outbound", "Sea quay"));
    browser.open(new Address("/routes/live", item).with("site", site).toString());
    String other = browser.find(".advice .row-tools button").getDomAttribute("data-value");
    item.put("warehouse", other);
    colleague.post("/api/sites/" + site + "/routes/items", item).expect(200);

    browser.press("Confirm").awaitText(REFUSAL, "already stored in " + other);
  }

  private void importSite(Kind kind) {
    if (kind == Kind.STACKS) {
      site = SmallSite.create().name();
    } else {
      colleague.importFolder(site, Samples.of(kind.name().toLowerCase(Locale.ROOT))).expect(200);
    }
  }

  private Browser pressRelease() {
    return browser.click("[data-call=releaseShown], [data-verb=release]");
  }

  /** Today asks before it withdraws. */
  private Browser pressWithdraw(Kind kind) {
    browser.press("Withdraw");
    return kind == Kind.STACKS ? browser.click("[data-verb=withdraw]") : browser;
  }

  private long plan(Kind kind) {
    JsonNode run = colleague.run(site, kind.order);
    assertThat(run.get("state").asString()).as(run.path("error").toString()).isEqualTo("DONE");
    return run.get("id").asLong();
  }

  private void release(long run) {
    colleague.post("/api/runs/" + run + "/release", "").expect(200);
  }

  private String standing(long run) {
    return colleague.get("/api/runs/" + run).expect(200).json().get("standing").asString();
  }
}
