package io.stackyard.coils.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.NoPlan;
import io.stackyard.coils.search.CoilMethod;
import io.stackyard.coils.search.StudyResult;
import io.stackyard.solver.Status;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CoilCommandTest {
  private static final Path SAMPLE = Path.of("samples", "coil-yard");

  @TempDir Path folder;

  /** Three days, a mill of two slots and a yard of three. Rows lack the coil's name. */
  private Path site(int trucks, int gates, String... coils) throws IOException {
    Files.writeString(
        folder.resolve("slots.csv"),
        "warehouse,width_class,diameter_class,slots\nmill,1,1,1\nmill,2,2,1\nyard,1,1,3\n");
    Files.writeString(
        folder.resolve("settings.csv"),
        "setting,value\nfirst_day,2026-03-02\nlast_day,2026-03-04\nrelocations_per_day,"
            + trucks
            + "\ndispatches_per_day,"
            + gates
            + "\n");
    List<String> rows = new ArrayList<>(List.of(String.join(",", CoilTables.COILS.headers())));
    for (String coil : coils) {
      rows.add("C" + rows.size() + "," + coil.replace("@", "2026-03-0"));
    }
    Files.write(folder.resolve("coils.csv"), rows);
    return folder;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,1,mill,@4,@2,@3,,,no | dispatch_until | before the coil arrives on 2026-03-04",
        "1,1,mill,,@4,@3,,,no | dispatch_until | before it starts on 2026-03-04",
        "1,1,mill,,@1,@1,,,no | dispatch_until | before first_day",
        "1,3,mill,,@9,@9,,,no | diameter_class | of class 1×3, fits no slot",
        "2,2,yard,,@9,@9,,yard,no | width_class | that it is allowed in",
        "1,1,mil,,@9,@9,,,no | warehouse | Did you mean",
        "1,1,mill,,@9,@9,,mill;quay,no | allowed | quay",
        "1,1,mill,,@3,@3,yard,mill,no | dispatch_warehouse | where it is not allowed",
        "0,1,mill,,@9,@9,,,no | width_class | 0"
      })
  void badInputIsRefusedByRow(String coil, String column, String cause) throws IOException {
    Command refused = Command.run("coils", site(1, 1, "1,1,mill,,@9,@9,,,no", coil));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("coils.csv row 3, column " + column, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 | 1 | 3 | 1,1,mill,,@3,@4,,,no | From 2026-03-03 to 2026-03-04, 3 coils must be dispatched, but dispatches_per_day allows 2.",
        "1 | 5 | 2 | 1,1,mill,@3,@3,@3,yard,,no | On 2026-03-03, 2 coils must be relocated for dispatch, but relocations_per_day allows 1.",
        "5 | 5 | 2 | 2,2,mill,@3,@9,@9,,,no | On 2026-03-03, mill is short of slots of class 2×2 and larger: it has 1",
        "5 | 5 | 6 | 1,1,mill,@4,@9,@9,,,no | On 2026-03-04, the whole site is short of slots of any class: it has 5",
        "1 | 5 | 4 | 1,1,mill,@3,@9,@9,,,no | relocations_per_day (1) on 2026-03-03"
      })
  void everyMethodSaysWhyNoPlanExists(int trucks, int gates, int count, String coil, String reason)
      throws IOException {
    Path site = site(trucks, gates, Collections.nCopies(count, coil).toArray(String[]::new));
    for (CoilMethod method : CoilMethod.values()) {
      Command none = Command.run("coils", site, "--method", method.word(), "--json");

      assertThat(none.status()).isEqualTo(3);
      assertThat(Json.read(none.out(), NoPlan.class).status()).isEqualTo(Status.INFEASIBLE);
      assertThat(none.out()).contains(reason);
    }
  }

  @Test
  void aPlanThatNeedsForesightIsNotCalledImpossible() throws IOException {
    Path site =
        site(
            1,
            5,
            "1,1,mill,,@4,@4,yard,,no",
            "1,1,mill,@4,@4,@4,yard,,no",
            "1,1,yard,,@9,@9,,yard,no");
    Files.writeString(site.resolve("footprints.csv"), "coil,warehouse,slots\nC3,yard,2\n");

    NoPlan none =
        Json.read(
            Command.run("coils", site, "--method", "day-by-day", "--json").out(), NoPlan.class);

    assertThat(none.status()).isEqualTo(Status.UNKNOWN);
    assertThat(none.reason()).contains("2026-03-04", "relocations_per_day", "best finds a plan");
    assertThat(
            Command.run("coils", site, "--method", "paper", "--json").json().path("total").asInt())
        .isEqualTo(2);
  }

  @Test
  void noCoilsAndCoilsBeyondTheLastDayNeedNothing() throws IOException {
    for (String[] coils : new String[][] {{}, {"1,1,mill,@8,@9,@9,yard,,no"}}) {
      for (CoilMethod method : CoilMethod.values()) {
        Command done = Command.run("coils", site(0, 0, coils), "--method", method.word());
        assertThat(done.out()).as(done.err()).contains("2026-03-04: 0, of which 0 mandatory");
      }
    }
  }

  @Test
  void milpRefusesWhatItCannotDo() {
    Command large = Command.run("coils", SAMPLE, "--method", "milp");

    assertThat(large.status()).isEqualTo(2);
    assertThat(large.err()).contains("too large for milp", "Use the method best");
    assertThat(Command.run("coils", SAMPLE, "--method", "milp", "--days-known", 1).err())
        .contains("best and paper");
  }

  @Test
  void theStudiesShowWhatKnowledgeAndWiderWindowsSave() {
    StudyResult lookahead =
        Json.read(
            Command.run(
                    "coils",
                    "lookahead",
                    SAMPLE,
                    "--days-known",
                    "0,5,99",
                    "--iterations",
                    60,
                    "--json")
                .out(),
            StudyResult.class);
    JsonNode windows =
        Command.run("coils", "windows", SAMPLE, "--widen-by", 2, "--method", "paper", "--json")
            .json()
            .path("points");

    assertThat(lookahead.points())
        .extracting(StudyResult.Point::daysKnown)
        .containsExactly(0, 5, null);
    assertThat(lookahead.difference(lookahead.points().get(0)).orElseThrow()).isPositive();
    assertThat(windows).hasSize(4);
    assertThat(windows.get(3).path("total").asInt())
        .isPositive()
        .isLessThan(windows.get(1).path("total").asInt());
    assertThat(Command.run("coils", "windows", SAMPLE, "--widen-by", "-1").status()).isEqualTo(2);
  }

  @Test
  void theIndependentCheckerAcceptsEveryMethodAndTheOptimaAreProven() {
    Shared.tool("make_coils.py", "", folder);
    Map.of("tiny", 4, "small", 53)
        .forEach(
            (name, optimum) -> {
              for (CoilMethod method : CoilMethod.values()) {
                Command plan =
                    Command.run("coils", folder.resolve(name), "--method", method.word(), "--json");
                Shared.tool("check_coils.py", plan.out(), folder.resolve(name));
                if (method == CoilMethod.BEST || method == CoilMethod.MILP) {
                  assertThat(plan.json().path("total").asInt())
                      .isEqualTo(plan.json().path("bound").asInt())
                      .isEqualTo(optimum);
                }
              }
            });
  }
}
