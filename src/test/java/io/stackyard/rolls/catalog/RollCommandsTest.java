package io.stackyard.rolls.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.samples.rolls.PaperMill;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RollCommandsTest {
  private static final Path SAMPLE = Path.of("samples", "paper-rolls");

  private Path site = SAMPLE;

  @BeforeEach
  void writeASite(@TempDir Path folder) throws IOException {
    site = folder;
    write(
        "strips", "strip,aisle,capacity_kg,small,truck,train|S1,A,4000,no,1,0|S2,A,4000,no,0.5,1");
    write("orders", "order,customer,ship_date,mode|A,C,2027-01-04,truck|B,C,2027-01-05,train");
    write("rolls", "roll,order,weight_kg,length_mm|A1,A,2000,2000|A2,A,9,2000|B1,B,2000,1000");
    write("stock", "strip,depth,roll|S1,2,B1|S1,1,A1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          stock; strip,depth,roll|S1,1,A1|S2,1,A1; row 3; stands in two places
          stock; strip,depth,roll|S1,1,A1|S1,3,B1; row 3; none at depth 2
          stock; strip,depth,roll|S1,2,A1; row 2; none at depth 1
          stock; strip,depth,roll|S1,1,A1|S1,1,B1; row 3; depth
          stock; strip,depth,roll|S1,1,A1|S1,2,B1|S1,3,A2; row 4; 4009 kg
          stock; strip,depth,roll|S3,1,A1; row 2; S3
          arrivals; sequence,roll|1,A2|2,A2; row 3; arrives twice
          arrivals; sequence,roll|1,A1; row 2; already stands
          settings; setting,value|weight_date,-1; row 2; -1
          strips; strip,aisle,capacity_kg,small,truck,train|S1,A,4000,no,0.125,0; row 2; two decimals
          """)
  void badInputIsRefusedByRow(String table, String rows, String row, String cause)
      throws IOException {
    write(table, rows);
    Command refused = Command.run("rolls", "stock", site);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(table + ".csv " + row, cause);
  }

  @Test
  void settingsChangeTheWeightsAndWhatIsShort() throws IOException {
    assertThat(Command.run("rolls", "stock", site, "--json").json().get("before").doubleValue())
        .isEqualTo(346);
    write("settings", "setting,value|weight_date,7|small_below_mm,1000");
    assertThat(Command.run("rolls", "stock", site, "--json").json().get("before").doubleValue())
        .isEqualTo(163);
  }

  @Test
  void anEmptyWarehouseNeedsNoMoves() throws IOException {
    write("stock", "strip,depth,roll");
    assertThat(Command.run("rolls", "relocate", site).out()).startsWith("No moves.");
    assertThat(Command.run("rolls", "retrieve", site, "--until", "2027-02-01").out())
        .contains("Relocations: 0.");
  }

  @Test
  void aStockThatCannotBeDugOutEndsWithItsReason() throws IOException {
    write("strips", "strip,aisle,capacity_kg,small,truck,train|S1,A,4000,no,1,0");
    Command none = Command.run("rolls", "retrieve", site, "--until", "2027-01-04", "--json");
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.out()).contains("INFEASIBLE", "Roll A1 in strip S1");
  }

  @Test
  void theMoveListIsExported() throws IOException {
    Path list = site.resolve("out.csv");
    Command.run("rolls", "retrieve", site, "--until", "2027-01-04", "--out", list);
    assertThat(Files.readString(list))
        .contains("1,B1,S1,S2,B,2027-01-05,2000,relocate", "2,A1,S1,,A,2027-01-04,2000,ship");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stock", "relocate --moves 40", "retrieve --until 2027-03-09"})
  void theIndependentCheckerAcceptsTheSample(String command) {
    List<String> words = List.of(command.split(" "));
    Stream<Object> line =
        Stream.of("rolls", words, SAMPLE, "--json", "--iterations", 2000)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word));
    String result = Command.run(line.toArray()).out();
    Object[] arguments =
        Stream.concat(Stream.of(SAMPLE), words.stream().filter(word -> !word.startsWith("--")))
            .toArray();
    assertThat(Shared.tool("check_rolls.py", result, arguments)).startsWith("valid");
  }

  @Test
  void theSampleIsWhatItsGeneratorWrites(@TempDir Path folder) throws IOException {
    PaperMill.sample().write(folder);
    for (String table :
        List.of("strips.csv", "orders.csv", "rolls.csv", "stock.csv", "arrivals.csv")) {
      assertThat(SAMPLE.resolve(table)).hasSameTextualContentAs(folder.resolve(table));
    }
  }

  private void write(String table, String rows) throws IOException {
    Files.writeString(site.resolve(table + ".csv"), rows.replace('|', '\n') + "\n");
  }
}
