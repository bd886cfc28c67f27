package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.model.label.Gs1Label;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Scans;
import io.stackyard.stacks.operation.floor.Scans.Scan;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.tables.BadInputException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScansTest {
  private static final String SSCC = "340123450000000017";

  private final BatchYard site = new BatchYard();

  @BeforeEach
  void open() {
    site.yard.take("products", "product,class,gtin\nP,,4006381333931\nUPC,,36000291452\n");
  }

  private Scan read(String code) {
    return site.app.get(Scans.class).read(site.site(), code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01040063813339311727020010L4711",
        "]d2010400638133393110L4711\u001d17270228",
        "]C102040063813339313724\u001d1527022810L4711",
        "]C1020400638133393110L4711|17270228|3748",
        "(01)04006381333931(17)270228(10)L4711",
        "(02) 04006381333931 (15) 27 02 28 (10) L4711",
        "]C101040063813339311526010117270228310200150010L4711",
        "https://example.com/goods/01/4006381333931/10/L4711?17=270228&from=print",
        "]Q1HTTPS://EXAMPLE.COM/01/04006381333931/10/L%34711?15=270200"
      })
  void aLabelReadsTheSameHoweverItIsSent(String scan) {
    assertThat(read(scan))
        .isEqualTo(new Scan(null, "P", "L4711", LocalDate.parse("2027-02-28"), null, null, null));
  }

  @Test
  void eachBarcodeOfAPalletsLabelGivesItsPart() {
    LocalDate expires = LocalDate.parse("2027-02-28");

    assertThat(read("]C10204006381333931152702283748"))
        .isEqualTo(new Scan(null, "P", null, expires, null, null, null));
    assertThat(List.of("]C11527022810L4711", "1527022810L4711"))
        .extracting(this::read)
        .containsOnly(new Scan(null, null, "L4711", expires, null, null, null));
    assertThat(
            List.of(
                "]C100" + SSCC,
                "00" + SSCC,
                "(00) " + SSCC,
                SSCC,
                "https://example.com/00/" + SSCC))
        .extracting(this::read)
        .containsOnly(new Scan(null, null, null, null, SSCC, null, null));
  }

  @ParameterizedTest
  @CsvSource({
    "]C10104006381333932, 04006381333932 has a wrong check digit",
    "4006381333932, 4006381333932 has a wrong check digit",
    "340123450000000018, has a wrong check digit",
    "010400638133393117270231, (17) 270231 is no date",
    "010400638133393110ABCDEFGHIJKLMNOPQRSTU, (10) takes 1–20 characters",
    "]C101040063813339, (01) takes 14 characters",
    "]C1010400638133393110Ä1, (10) cannot hold",
    "]C1010400638133393105123, GS1 has no identifier",
    "(01)04006381333931(10)A(10)B, (10) is both A and B",
    "https://example.com/01/04006381333931/10/%zz, (10) cannot hold"
  })
  void aDamagedLabelIsRefusedWithItsFault(String scan, String fault) {
    assertThatThrownBy(() -> read(scan))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(fault);
  }

  @ParameterizedTest
  @CsvSource({"99, 1999", "77, 1977", "76, 2076", "26, 2026"})
  void aYearLiesUpToFiftyAhead(String digits, int year) {
    assertThat(Gs1Label.read("]C117" + digits + "0101", BatchYard.MONDAY).orElseThrow().expires())
        .isEqualTo(LocalDate.of(year, 1, 1));
  }

  @Test
  void theSitesOwnCodesAreToldApartAndNothingElseBecomesAProduct() {
    site.yard.take("stock", "stack,product,received,batch,pallet\nA1,P,2026-01-05,L7,LP-0041\n");
    site.yard.take("shipping", "date,product,columns,delivery\n" + Yard.MONDAY + ",P,1,4711\n");

    assertThat(read("]C0a1")).isEqualTo(new Scan("A1", null, null, null, null, null, null));
    assertThat(read("]E00036000291452").product()).isEqualTo("UPC");
    assertThat(read("004711")).isEqualTo(new Scan(null, null, null, null, null, "4711", null));
    assertThat(read("]C14004711").delivery()).isEqualTo("4711");
    assertThat(read("lp-0041").pallet()).isEqualTo("LP-0041");
    assertThat(read("LP-0977").pallet()).isEqualTo("LP-0977");
    assertThat(read("l7").batch()).isEqualTo("L7");
    assertThat(read("0100000000000017"))
        .isEqualTo(new Scan(null, null, null, null, null, null, "00000000000017"));
    assertThat(List.of("NEW", "1012", "https://example.com/", "a\u0000b", "x".repeat(1500)))
        .extracting(this::read)
        .containsOnly(new Scan(null, null, null, null, null, null, null));
  }

  @Test
  void aGtinOfTwoProductsMeansNeither() {
    site.yard.take("products", "product,class,gtin\nP,,4006381333931\nQ,,04006381333931\n");

    assertThatThrownBy(() -> read("0104006381333931"))
        .hasMessageContaining("P and Q have the same GTIN");
  }

  @Test
  void aCountGivesItsLabelsBatchToColumnsThatHadNone() {
    site.yard.take("stock", "stack,product,columns,received\nA1,P,3,2026-01-05\n");

    site.app.get(Bookings.class).count(site.site(), Sender.of("driver"), "A1", "P", 4, "L7");

    assertThat(site.rows()).allMatch(row -> row.endsWith("L7"));
    assertThat(site.recall("L7").inStock()).isEqualTo(4);
  }
}
