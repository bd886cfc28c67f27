package io.stackyard.stacks.web.handheld;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Await;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** Two drivers scan on, whatever happens to the network, their logins and the server. */
class DeadSpotsIT {
  private static final String SITE = "spots";
  private static final String ROUTES = "/api/sites/" + SITE;
  private static final int PALLETS = 25;
  private static final long SEED = Long.getLong("stackyard.test.seed", 1);

  /** Cuts one request in ten, half of them after they have arrived, and counts the taps. */
  private static final String FAULTS =
      """
      addEventListener('pointerdown', () => location.pathname === '/handheld' && (localStorage.taps = +(localStorage.taps ?? 0) + 1), true);
      const whole = fetch;
      window.fetch = async (address, request) => {
        const draw = (localStorage.draw = ((localStorage.draw ?? %d) * 48271) %% 2147483647) %% 20;
        if (draw === 0) throw new TypeError('cut');
        const answer = await whole(address, request);
        if (draw === 1 || (request.method === 'POST' && draw < 5)) {
          localStorage.lostAnswers = +(localStorage.lostAnswers ?? 0) + (request.method === 'POST');
          throw new TypeError('cut');
        }
        return answer;
      };
      """;

  private final Random random = new Random(SEED);

  /** Each driver has a product, and scans it in and then out for a delivery. */
  private record Shift(String driver, String product, Forklift device, Deque<String> scans) {}

  @Test
  void theBookEqualsTheScansAndNoPalletTakesATap(@TempDir Path data) {
    try (Server server = Server.of("serve", data).start()) {
      Map<String, List<String>> sequences = prepare(server.admin());
      try (Forklift first = Forklift.of("operator", server, SITE);
          Forklift second = Forklift.of("manager", server, SITE)) {
        List<Shift> shifts =
            List.of(
                shift("operator", "P", first, sequences), shift("manager", "Q", second, sequences));
        play(server, shifts);

        for (Shift shift : shifts) {
          Browser browser = shift.device.browser();
          assertThat(browser.text("#troubles")).isEmpty();
          assertThat(browser.script("return localStorage.taps ?? null")).isNull();
          assertThat(browser.script("return localStorage.lostAnswers > 3")).isEqualTo(true);
          shift.device.excuseTheNetwork();
          assertThat(booked(server.admin(), shift.driver))
              .isEqualTo(expected(shift.product, sequences));
        }
      }
    }
  }

  /** The stack of each pallet, by product. */
  private static Map<String, List<String>> prepare(Client api) {
    String stacks =
        IntStream.rangeClosed(1, 8)
            .mapToObj(i -> "S%d,B%d,1,North,10\n".formatted(i, i))
            .collect(Collectors.joining("", "stack,block,position,department,capacity\n", ""));
    api.importTables(
            SITE,
            Map.of(
                "stacks",
                stacks,
                "stock",
                Yard.STOCK,
                "storage",
                Yard.STORAGE + "%1$s,P,%2$d\n%1$s,Q,%2$d\n".formatted(Yard.MONDAY, PALLETS),
                "shipping",
                "date,product,columns,delivery\n%1$s,P,%2$d,D-P\n%1$s,Q,%2$d,D-Q\n"
                    .formatted(Yard.MONDAY, PALLETS)))
        .expect(200);
    JsonNode run = api.run(SITE, Map.of("date", Yard.MONDAY, "method", "first-fit"));
    api.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
    Map<String, List<String>> sequences = new HashMap<>();
    for (JsonNode sequence : run.at("/result/sequences")) {
      List<String> own = new ArrayList<>();
      sequence
          .get("stacks")
          .forEach(
              step ->
                  own.addAll(
                      Collections.nCopies(
                          step.get("ground").asInt(), step.get("stack").asString())));
      sequences.put(sequence.get("product").asString(), own);
    }
    return sequences;
  }

  private Shift shift(
      String driver, String product, Forklift device, Map<String, List<String>> sequences) {
    device
        .browser()
        .driver()
        .executeCdpCommand(
            "Page.addScriptToEvaluateOnNewDocument",
            Map.of("source", FAULTS.formatted(1 + random.nextInt(1_000_000))));
    device.browser().driver().navigate().refresh();
    Deque<String> scans = new ArrayDeque<>();
    sequences.get(product).forEach(stack -> scans.addAll(List.of(product, stack)));
    scans.add("D-" + product);
    sequences.get(product).forEach(stack -> scans.addAll(List.of(product, stack)));
    return new Shift(driver, product, device, scans);
  }

  private void play(Server server, List<Shift> shifts) {
    int all = shifts.stream().mapToInt(shift -> shift.scans.size()).sum();
    int killed = 20 + random.nextInt(all - 60);
    for (int scan = 0; scan < all; scan++) {
      List<Shift> working = shifts.stream().filter(shift -> !shift.scans.isEmpty()).toList();
      Shift shift = working.get(random.nextInt(working.size()));
      shift.device.trigger(shift.scans.poll());
      boolean down = scan >= killed && scan < killed + 10;
      if (scan == killed) {
        server.kill();
      } else if (scan == killed + 10) {
        server.start();
      } else if (!down) {
        disturb(shift);
      }
    }
    shifts.forEach(DeadSpotsIT::catchUp);
  }

  private void disturb(Shift shift) {
    switch (random.nextInt(30)) {
      case 0, 1 -> shift.device.offline(true);
      case 2, 3 -> reload(shift);
      case 4 -> shift.device.browser().driver().manage().deleteAllCookies();
      case 5, 6, 7, 8 -> catchUp(shift);
      default -> {}
    }
  }

  private static void reload(Shift shift) {
    Browser browser = shift.device.browser();
    shift.device.offline(false);
    browser.driver().navigate().refresh();
    if (browser.driver().getCurrentUrl().contains("/login")) {
      browser.find("#name").sendKeys(shift.driver + Keys.TAB + Server.PASSWORD + Keys.ENTER);
    }
    browser.await("the handheld", () -> browser.text("#link").contains("Scans waiting"));
  }

  private static void catchUp(Shift shift) {
    Browser browser = shift.device.browser();
    shift.device.offline(false);
    Await.until(
        "the scans to be sent",
        Duration.ofMinutes(3),
        () -> {
          if (browser.text("#link").contains("Log in again")) {
            reload(shift);
          }
          return browser.text("#link").contains("Scans waiting: 0");
        });
  }

  private static List<String> booked(Client api, String driver) {
    List<String> all = new ArrayList<>();
    for (JsonNode event : api.get(ROUTES + "/events?limit=400").expect(200).json().get("items")) {
      if (event.get("actor").asString().equals(driver)) {
        event
            .get("movements")
            .forEach(
                each ->
                    all.add(
                        each.get("product").asString()
                            + " "
                            + each.get("place").asString()
                            + " "
                            + each.get("columns")));
      }
    }
    return all;
  }

  private static List<String> expected(String product, Map<String, List<String>> sequences) {
    assertThat(sequences.get(product)).hasSize(PALLETS);
    return Stream.of(1, -1)
        .flatMap(
            columns ->
                sequences.get(product).stream().map(stack -> product + " " + stack + " " + columns))
        .toList();
  }
}
