package io.stackyard.stacks.web.handheld;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.operation.DriverPass;
import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class HandheldIT {
  private static final String PRODUCT = SmallSite.PRODUCT;
  private static final String SSCC = "340123450000000017";

  private final SmallSite site = SmallSite.create();
  private final String routes = "/api/sites/" + site.name();

  private Forklift driver(String user) {
    return Forklift.of(user, Server.shared(), site.name());
  }

  private void take(String table, String csv) {
    site.api().importTables(site.name(), Map.of(table, csv)).expect(200);
  }

  @Test
  void twoDriversPutAwayWhileAManagerWatches() {
    take("products", "product,class,gtin\nQ,,4006381333931\n");
    take("storage", Yard.STORAGE + Yard.MONDAY + "," + PRODUCT + ",11\n" + Yard.MONDAY + ",Q,3\n");
    site.release();
    try (Forklift anna = driver("operator");
        Forklift ben = driver("admin")) {
      anna.sees("#choices", "Still to put away").shot("handheld-start");
      anna.scan(PRODUCT)
          .sees("#target", "A1")
          .press("A1 is unusable")
          .press("Yes, close A1")
          .sees("#target", "A2");
      anna.scan("a2").sees("#signal.good", "1 × " + PRODUCT + " into A2");
      anna.scan("A2").sees("#signal.bad", "Scan the pallet first");
      anna.scan(PRODUCT)
          .hasInView("#last")
          .shot("handheld")
          .press("Undo")
          .sees("#signal", "Undone");
      assertThat(site.stock()).doesNotContain("A2,");

      ben.scan("]C10204006381333931154902283748", "]C11549022810L4711", "]C100" + SSCC)
          .sees("#instruction", "Q, batch L4711, pallet " + SSCC);
      String stack = ben.browser().text("#target");
      ben.scan(stack).sees("#signal.good", "into " + stack);
      assertThat(site.stock()).contains("L4711,2049-02-28", SSCC);
      ben.scan(SSCC).sees(".target.stop", "is booked in " + stack).press("Not this pallet");

      anna.scan(stack)
          .sees("#signal.bad", stack + " holds Q")
          .hasInView("#signal")
          .shot("handheld-refused");
      anna.press("1 more")
          .scan("A8")
          .sees("#signal.warn", "2 × ")
          .sees("#signal", "not the planned stack");
      assertThat(anna.browser().text("#troubles")).isEmpty();

      ben.browser().open(site.page("/handheld"));
      ben.scan("q").press("Type the batch").scan("L9", "A6", "Q", "A6").sees("#signal", "batch L9");
      assertThat(site.stock()).containsPattern("A6,Q,2,.*L9");
      ben.scan("4006381333932").sees("#signal.bad", "wrong check digit");
      ben.scan("NEW")
          .shot("handheld-question")
          .press("It is a new product")
          .sees("#instruction", "Not planned");
    }
    Browser today =
        Browser.as("manager").open(site.page("/today")).awaitText(".events", "Other stack");
    assertThat(today.text(".events")).contains("Plan repaired", "Booking undone");
    assertThat(today.text(".outdated")).contains("A1", "differ");
    today.checkAccessibility().screenshot("today-live");
  }

  @Test
  void aDeliveryIsPickedPalletByPallet() {
    take(
        "stock",
        "stack,product,columns,received,batch,pallet\n"
            + "A1,P,2,2026-01-02,b1,\nA3,P,2,2026-01-03,b2,\nA5,P,1,2026-01-04,b3,LP1\n"
            + "A6,P,1,2026-01-05,b4,LP2\nA8,P,2,2026-01-06,b5,\nA10,P,1,2026-01-07,b6,\n");
    take("shipping", "date,product,columns,delivery,door\n" + Yard.MONDAY + ",P,4,DN/1,3\n");
    site.api().post(routes + "/holds", Map.of("batch", "b3", "reason", "Damp")).expect(200);
    try (Forklift anna = driver("operator")) {
      anna.scan("DN/1").sees("#instruction", "Door 3 · 4 left").sees("#target", "A1");
      anna.scan("P", "A1").sees("#instruction", "3 left").hasInView("#last").shot("handheld-pick");
      anna.scan("LP1")
          .sees(".target.stop", "pallet LP1 is on hold")
          .shot("handheld-stop")
          .press("Not this pallet");

      anna.scan("P");
      site.api()
          .post(routes + "/shipments", Map.of("product", "P", "columns", 1, "stack", "A1"))
          .expect(200);
      anna.scan("A1").sees("#signal.bad", "A1 has 0 of P").sees("#target", "A3");
      anna.scan("A3").sees("#signal.good", "out of A3");
      anna.press("I cannot reach A3").press("Yes, report A3").sees("#target", "A6");
      anna.scan("P", "A10").sees("#signal.warn", "not the planned stack");
      anna.scan("LP2", "A6").sees("#instruction", "All is picked");
    }
    assertThat(site.api().get(routes + "/alerts").text()).contains("UNREACHABLE_STACK");
    assertThat(site.api().get(routes + "/pallets/LP2").json().get("delivery").asString())
        .isEqualTo("DN/1");
  }

  @Test
  void palletsAreMovedAndCounted() {
    take("products", "product,class,gtin\nOLD,,4006381333931\n");
    take(
        "stock",
        Yard.STOCK + "A9,OLD,4,2026-01-02\nA10,OLD,4,2026-01-03\nA9+A10,OLD,2,2026-01-04\n");
    try (Forklift anna = driver("operator")) {
      anna.press("Move")
          .scan("OLD", "A9")
          .sees("#instruction", "From A10+A9")
          .scan("side")
          .sees("#signal.good", "from A10+A9 to side");

      anna.press("Count")
          .scan("A9")
          .sees("#instruction", "OLD: 4 expected")
          .scan("]C1010400638133393110L7")
          .hasInView("#amount")
          .shot("handheld-count")
          .press("Book the count")
          .sees("#signal.good", "4 × OLD, batch L7 counted in A9");
      anna.browser().click("#choices button:nth-of-type(3)");
      anna.sees("#instruction", "OLD: 1 expected")
          .press("1 fewer")
          .press("Book the count")
          .sees("#signal", "0 × OLD");
      anna.scan("A1").press("Book the count").sees("#signal.good", "A1 is empty");
      anna.scan("side", "X9")
          .sees("#signal.bad", "not known")
          .press("It is a new product")
          .press("10 more")
          .press("Book the count")
          .sees("#signal.good", "10 × X9 counted in side");
    }
    assertThat(site.stock())
        .containsPattern("A9,OLD,4,.*L7")
        .contains("side,OLD,1,", "side,X9,10,")
        .doesNotContain("+");
  }

  @Test
  void scansThatWaitAreSentInTheirDriversNameAndARefusedOneStays() {
    site.release();
    Server.shared().as("manager");
    try (Forklift device = driver("operator")) {
      device.offline(true);
      List.of(PRODUCT, "A1", PRODUCT, "A9", PRODUCT, "A1", "A7").forEach(device::trigger);
      device
          .browser()
          .await(
              "the scans to wait", () -> device.browser().text("#link").contains("No connection"));
      device.browser().screenshot("handheld-offline");
      device.browser().script("document.querySelector('[data-press=retract]').click()");
      assertThat(device.browser().text("#link")).contains("Scans waiting: 6");
      device.browser().driver().manage().deleteAllCookies();
      device.offline(false);
      device
          .browser()
          .await("the login to end", () -> device.browser().text("#link").contains("Log in again"));
      device.excuseTheNetwork();
      device
          .browser()
          .press("Your login has ended. Log in again")
          .logIn("manager", Server.PASSWORD);

      device.settle().sees("#troubles", "A9 holds OLD").sees("#troubles", "operator");
      device.browser().open(site.page("/handheld"));
      device.settle().sees("#link", "Not booked: 1").shot("handheld-trouble");
      device.press("Send it again").sees("#link", "Not booked: 1");
      device.press("Scan its stack again").scan("A1").sees("#signal.good", "into A1");
      assertThat(device.browser().text("#troubles")).isEmpty();
    }
    assertThat(site.api().get(routes + "/events").json().get("items"))
        .filteredOn(event -> event.get("type").asString().equals("put-away"))
        .extracting(event -> event.get("actor").asString())
        .containsExactly("operator", "operator", "manager");
  }

  @Test
  void aPassNamesOnlyItsOwnDriverAndOnlyBesideALogin() {
    Server server = Server.shared();
    Stream.of("viewer", "operator", "manager").forEach(server::as);
    String pass = passOf("operator");
    Map<String, Object> load = Map.of("product", "P", "stack", "A1", "columns", 1);
    String route = routes + "/put-aways";
    Client manager = server.loggedIn("manager");

    manager.post(route, load).expect(401);
    assertThat(
            server
                .anonymous()
                .with(DriverPass.HEADER, pass)
                .post(route, load)
                .expect(401)
                .header("WWW-Authenticate"))
        .doesNotContain("Basic");
    server.loggedIn("viewer").with(DriverPass.HEADER, pass).post(route, load).expect(403);
    manager
        .with(DriverPass.HEADER, pass.replace("operator", "admin"))
        .post(route, load)
        .expect(403);
    manager
        .with(DriverPass.HEADER, pass)
        .post("/api/sites/" + SmallSite.create().name() + "/put-aways", load)
        .expect(403);
    manager.with(DriverPass.HEADER, passOf("manager")).post(routes + "/runs", Map.of()).expect(403);
    assertThat(
            manager
                .with(DriverPass.HEADER, pass)
                .post(route, load)
                .expect(200)
                .json()
                .at("/entry/actor")
                .asString())
        .isEqualTo("operator");
  }

  private String passOf(String user) {
    String start =
        Jsoup.parse(Server.shared().loggedIn(user).get(site.page("/handheld")).text())
            .select("#handheld")
            .attr("data-start");
    return Json.MAPPER.readTree(start).get("pass").asString();
  }

  @Test
  void anOperatorWithOneSiteLandsOnTheHandheld() {
    String name = "driver-" + site.name();
    site.api()
        .post(
            "/api/users",
            Map.of(
                "name",
                name,
                "role",
                "operator",
                "password",
                Server.PASSWORD,
                "sites",
                List.of(site.name())))
        .expect(201);

    assertThat(Server.shared().loggedIn(name).get("/").header("Location"))
        .isEqualTo(site.page("/handheld"));
  }
}
