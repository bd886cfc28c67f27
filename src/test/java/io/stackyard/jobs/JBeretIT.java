package io.stackyard.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.store.Run;
import io.stackyard.tables.SheetWriter;
import jakarta.batch.runtime.BatchStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Deploys the WAR on an unchanged Payara Micro, which has a batch runtime of its own. */
@ExtendWith(ArquillianExtension.class)
class JBeretIT {
  @ArquillianResource URI application;

  // The tests stay outside, since the application lets nobody reach Arquillian's servlet.
  @Deployment(testable = false)
  static WebArchive war() {
    return ShrinkWrap.createFromZipFile(
            WebArchive.class, Path.of("target", "stackyard.war").toFile())
        .addClasses(BatchProbe.class, BatchProbe.Seen.class);
  }

  @Test
  void jberetRunsTheAssignment() throws IOException, InterruptedException {
    String login =
        Base64.getEncoder()
            .encodeToString(("admin:" + System.getenv("STACKYARD_ADMIN_PASSWORD")).getBytes(UTF_8));
    ByteArrayOutputStream sample = new ByteArrayOutputStream();
    SheetWriter.zip(TissueMill.SAMPLE.sheets(), sample);
    HttpRequest request =
        HttpRequest.newBuilder(application.resolve("api/batch-probe"))
            .header("Authorization", "Basic " + login)
            .header("Content-Type", "application/zip")
            .POST(HttpRequest.BodyPublishers.ofByteArray(sample.toByteArray()))
            .build();
    HttpResponse<String> response =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .build()
            .send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);

    BatchProbe.Seen seen = Json.read(response.body(), BatchProbe.Seen.class);
    assertThat(seen.state()).isEqualTo(Run.State.DONE);
    assertThat(seen.execution()).isEqualTo("org.jberet.runtime.JobExecutionImpl");
    assertThat(seen.status()).isEqualTo(BatchStatus.COMPLETED);
    assertThat(seen.steps()).containsExactly("inbox", "freeze", "plan", "check", "store");
    assertThat(seen.serverHasOwnRuntime()).isTrue();
  }
}
