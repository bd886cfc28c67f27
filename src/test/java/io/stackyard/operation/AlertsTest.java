package io.stackyard.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.stackyard.store.Site;
import io.stackyard.store.SiteSettings;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class AlertsTest {
  private final Application app = Application.shared();

  private Yard yardOnMonday() {
    app.clock().set("2026-03-02T05:00:00Z");
    return new Yard(app);
  }

  @Test
  void eachAlertEndsWithItsCause() {
    Yard yard = yardOnMonday();
    assertThat(yard.alerts()).isEmpty();
    app.clock().set("2026-03-04T05:00:00Z");
    assertThat(app.run(yard.site(), "assign", "date", "2026-03-04").error())
        .contains("no storage list for 2026-03-04");
    assertThat(yard.alerts())
        .containsExactly(Alert.Kind.STALE_STOCK, Alert.Kind.MISSING_LIST, Alert.Kind.FAILED_RUN);

    yard.take(
        "stock",
        Yard.STOCK + "A10,OLD,3,2026-01-05\n",
        "storage",
        Yard.STORAGE + "2026-03-04,P,100\n");
    assertThat(yard.alerts()).isEmpty();
    yard.plan("2026-03-04");
    assertThat(yard.alerts()).containsExactly(Alert.Kind.UNPLACED_COLUMNS);
  }

  @Test
  void theWebhookHearsAnAlertUntilItAcceptsIt() throws IOException {
    Yard yard = yardOnMonday();
    yard.take("storage", Yard.STORAGE + Yard.MONDAY + ",P,100\n");
    yard.plan(Yard.MONDAY);
    List<String> posts = new CopyOnWriteArrayList<>();
    List<String> logins = new CopyOnWriteArrayList<>();
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          posts.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          logins.add(exchange.getRequestHeaders().getFirst("Authorization"));
          exchange.sendResponseHeaders(posts.size() == 1 ? 500 : 204, -1);
        });
    receiver.start();
    try {
      // Not stored, so that the server's own maintenance does not post meanwhile.
      Site site = yard.site();
      SiteSettings hooked =
          site.settings()
              .withWebhook("http://mill:p%40ss@127.0.0.1:" + receiver.getAddress().getPort());
      for (int round = 0; round < 3; round++) {
        app.get(Webhook.class)
            .postNewAlerts(new Site(site.id(), site.name(), site.kind(), hooked, site.revisions()));
      }
    } finally {
      receiver.stop(0);
    }
    assertThat(posts).hasSize(2).allMatch(post -> post.contains("no room for 32 columns"));
    assertThat(logins)
        .containsOnly("Basic " + Base64.getEncoder().encodeToString("mill:p@ss".getBytes(UTF_8)));
  }
}
