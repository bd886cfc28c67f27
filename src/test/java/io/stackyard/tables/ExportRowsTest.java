package io.stackyard.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Catalog;
import io.stackyard.message.Message;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to each kind of row and column. D stands for a date, and E for the day after. */
class ExportRowsTest {
  @TempDir Path folder;

  private Delivery with(String file, String text) {
    return new Delivery(folder).with(file, dated(text));
  }

  private static String dated(String text) {
    return text.replaceAll("\\bD\\b", "2026-03-02").replaceAll("\\bE\\b", "2026-03-03");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      date,product,qty~D,P1,5~D,P2,3~D,Tagessumme,8~E,P1,2~E,Tagessumme,2~,Gesamt,10 # D P1 5~D P2 3~E P1 2 # rows 4, 6, 7: skipped totals
      date,product,qty~D,Totale giorno,8~D,P1,5~D,P2,3 # D P1 5~D P2 3 # totals
      date,product,qty~D,P1,5~D,P2,3~D Total,,8 # D P1 5~D P2 3 # totals
      date,product,qty~D,P1,5~D,P2,3~,,8 # D P1 5~D P2 3 # totals
      date,product,qty,kind~D,P1,5,line~D,P1,5,Subtotal # D P1 5 # totals
      date,product,qty~D,P1,5~D,P2,3~D,Iš viso,8~E,P1,1~E,P2,1~E,Iš viso,2 # D P1 5~D P2 3~E P1 1~E P2 1 # totals
      date,product,qty~D,P1,5~D,P2,3~D,Total,3 # D P1 5~D P2 3~D Total 3 # may be a total
      date,product,qty,name~D,P1,5,x~D,P2,5,Total Care # D P1 5~D P2 5 # ignored the columns "name"
      date,product,qty~D,,~,P1,5~,P2,3~E,,~,P1,1 # D P1 5~D P2 3~E P1 1 # heading
      date,product,qty~D,P1,5~Seite 1 von 2~Datum,Artikel,Menge~D,P2,3~Gedruckt am,D, # D P1 5~D P2 3 # footers
      date,product,qty~D,P1,5~〃,P2,3~〃,〃,1 # D P1 5~D P2 3~D P2 1 # ditto
      date,product,qty,note~D,P1,5,12" roll~D, "P2",3,"two~lines" # D P1 5~D P2 3 # note
      date,product,qty~D,P1,5~D,P1,2-~D,P2,3~D,P2,(3) # D P1 3~D P2 0 # reversals
      date,product,Menge in kg~D,K,50~D,K,30~E,K,41 # D K 2~D K 0~E K 2 # units_per_column
      date,product,qty,uom~D,K,80,CS~E,K,2,PAL # D K 2~E K 2 # units_per_column
      date,product,columns,name~D,K,80,x # D K 80 # name
      date,product,qty~D,00417 - Kitchen roll,1~D,[P1] Napkins,2~D,[N] New,3 # D 00417 1~D P1 2~D N 3 # "[P1] Napkins" as the known code "P1"
      date,product,qty~D,P1,１２ # D P1 12 # ``
      date,product,qty~,,[kg]~D,K,80 # D K 2 # units_per_column
      date,product,qty~D,417,1 # D 417 1 # "417" and "00417" count as two names
      date,Material,Material Number,qty~D,N-7,Kitchen roll,1 # D N-7 1 # and not "Material Number"
      Storage,Item,Qty~Date,Code,(PAL)~D,P1,4~,, # D P1 4 # ``
      """)
  void aListIsReadAsItWasMeant(String text, String rows, String said) {
    Delivery delivery = with("storage.csv", text);
    assertThat(delivery.rows(StackTables.STORAGE)).isEqualTo(dated(rows));
    assertThat(delivery.messages()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      storage.csv # date,product,qty~D,P1,5~D,P2,3~,Total,9 # do not add up to 9
      storage.csv # date,product,qty,note~D,P1,5,"12 inch~D,P2,3,7" # row 2: a cell starts with a quotation mark
      storage.csv # date,product,qty~D,P1,5~",P2,3~",",1 # ditto mark
      storage.csv # date,product,qty~D,"P1~P2",5 # line break within a code
      storage.csv # date,product,qty~D,P1,4800 pcs # has no units_per_column
      storage.csv # date,product,pieces~D,P1,48 # has no units_per_column
      storage.csv # date,product,qty~D,P1,5~,P2,5 # row 3, column date
      storage.csv # date,product,qty~D,P1,5~,P1,5 # row 3, column date
      storage.csv # date,product,qty~D,P1,5~D;P2;3 # the row holds only
      storage.csv # date,product,qty~D,P1,5~D,P2, # column columns: the cell is empty
      storage.csv # date,product,qty~D,P1,5~D,P1,-6 # is below 0
      storage.csv # date,product,qty~D,P1,500 kg # "P1" has no units_per_column
      storage.csv # date,product,qty~D,NULL,5 # column product: the cell is empty
      Export.csv # date,product,qty~D,P1,5 # storage or shipping
      Export.csv # Vak,Goed,Aantal,Binnen~A-1,P1,5,D # may hold the missing table stock
      Export.csv # bin,item,qty~A-1,P1,5 # no header for received
      stock_0302.pdf # %PDF-1.7 # may hold the missing table stock
      """)
  void aDoubtIsRefused(String file, String text, String cause) {
    assertThatThrownBy(with(file, text)::read).hasMessageContaining(cause);
  }

  @Test
  void aListedProductNamedTotalStaysThoughItsSumFits() {
    Delivery delivery =
        with("storage.csv", "date,product,qty~D,P1,5~D,P2,3~D,Total,8")
            .with("products.csv", "product,class~Total,");
    assertThat(delivery.rows(StackTables.STORAGE)).endsWith("Total 8");
  }

  @Test
  void unrelatedFilesDoNoHarm() {
    Delivery delivery =
        with("plan.csv", "date,product,order,stack,ground,top~D,P1,1,A-1,5,0")
            .with("phones.csv", "name,number,room~Rossi,12,3")
            .with("cleaning.csv", "stack,who,hours~A-1,Rossi,2")
            .with("logo.png", "x");
    assertThat(delivery.read().data().tables()).containsOnlyKeys("stacks", "products");
  }

  @Test
  void aTableThatWasToldOnceHoldsForFilesWithOtherNumbers() {
    Reading read =
        with("Export (7).csv", "date,product,qty~D,P1,5")
            .read(ReadOptions.DEFAULT.withFile("Export (3).csv", "shipping"));
    assertThat(read.data().rows(StackTables.SHIPPING)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Aktiv,X,",
    "Attivo,sì,no",
    "Status,free,locked",
    "Einlagersperre,,X",
    "Sperre Einlagerung,0,1",
    "Block Movement,Outbound,All"
  })
  void aStackIsBlockedUnderAnyName(String header, String open, @Nullable String closed) {
    String text =
        "stack,block,position,department,capacity,%s~A-1,A,1,N,8,%s~A-2,A,2,N,8,%s"
            .formatted(header, open, closed)
            .replace("null", "");
    assertThat(with("stacks.csv", text).read().data().rows(StackTables.STACKS))
        .extracting(row -> row.yes("blocked"))
        .containsExactly(false, true);
  }

  @Test
  void anUnknownFlagIsWarnedOf() {
    Delivery delivery =
        with("stacks.csv", "stack,block,position,department,capacity,Geblokkeerd~A-1,A,1,N,8,X");
    assertThat(delivery.read().warnings().stream().map(Message::text).toList())
        .singleElement()
        .asString()
        .contains("Geblokkeerd", "blocked");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bin,item,qty,received,seq~A-1,P1,1,D 14:20,1~A-2,P1,1,D 6:05 am,2",
        "Lagerplatz;Material;Menge;WE-Datum;WE-Zeit~A-1;P1;1;02.03.2026;14:20:00~A-2;P1;1;02.03.2026;060500"
      })
  void theTimeOfReceiptOrdersADay(String text) {
    assertThat(with("stock.csv", text).rows(StackTables.STOCK))
        .isEqualTo(dated("A-1 P1 1 D 2~A-2 P1 1 D 1"));
  }

  @Test
  void eachFileHasItsOwnConventions() {
    Delivery delivery =
        with("stock.csv", "bin,item,qty,received~A-1,P1,1.0,01/27/2026")
            .with("storage.csv", "date;product;qty~02.03.2026;P1;1.200~02.03.2026;P2;2,0");
    assertThat(delivery.rows(StackTables.STORAGE)).isEqualTo(dated("D P1 1200~D P2 2"));
    assertThatThrownBy(delivery.with("storage.csv", "date;product;qty~02/03/2026;P1;1")::read)
        .hasMessageContaining("--date-order");
  }

  @Test
  void otherKindsReadReportsToo() throws IOException {
    Path rolls =
        Files.writeString(
            folder.resolve("rolls.csv"),
            "Rolle;Auftrag;Gewicht (t);Länge\nR1;O;1,25;2,5 m\nR2;O;2;900\nSumme;;3,25;\n2 Zeilen");
    assertThat(
            DataSetReader.read(rolls, Catalog.kind("rolls").schema()).tables().get("rolls").cells())
        .containsExactly(List.of("R1", "O", "1250", "2500"), List.of("R2", "O", "2000", "900"));
  }

  @Test
  void anEmptyStripIsSkipped() throws IOException {
    Files.writeString(
        folder.resolve("strips.csv"),
        "strip,aisle,capacity_kg,small,truck,train\nS1,A,9,no,1,1\nS2,A,9,no,1,1");
    Files.writeString(
        folder.resolve("Export.csv"), "Lagerplatz,Tiefe,Rolle\nS1,1,R1\nS2,,<<leer>>");
    assertThat(
            DataSetReader.read(folder, Catalog.kind("rolls").schema())
                .tables()
                .get("stock")
                .cells())
        .containsExactly(List.of("S1", "1", "R1"));
  }

  @Test
  void aCountOfProductsIsNoProduct() {
    assertThat(with("products.csv", "product,class~P1,a~P2,b~Total,2").rows(StackTables.PRODUCTS))
        .isEqualTo("P1 a~P2 b");
  }

  @Test
  void aCostMayNameItsCurrency() throws IOException {
    Path classes =
        Files.writeString(
            folder.resolve("classes.csv"),
            "class;floor;lanes;depth;store_cost;retrieve_cost;levelled\nC;1;2;3;$27;1,5 €;no");
    assertThat(
            DataSetReader.read(classes, Catalog.kind("lanes").schema())
                .tables()
                .get("classes")
                .cells()
                .get(0))
        .contains("27", "1.5");
  }
}
