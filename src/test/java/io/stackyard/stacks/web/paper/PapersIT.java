package io.stackyard.stacks.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Pdfs;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PapersIT {
  private final SmallSite site = SmallSite.create();
  private final String routes = "/api/sites/" + site.name();

  private byte[] pdf(String path) {
    Client.Reply reply = site.api().get(path).expect(200);
    assertThat(reply.header("Content-Type")).startsWith("application/pdf");
    return reply.bytes();
  }

  @Test
  void everyBarcodeOfEveryPaperReadsAsWhatItStandsFor() throws IOException {
    site.api()
        .importTables(
            site.name(),
            Map.of(
                "shipping",
                "date,product,columns,delivery,door\n"
                    + Yard.MONDAY
                    + ",OLD,5,DN/47 11,3\n"
                    + Yard.MONDAY
                    + ",NONE,2,DN/47 11,3\n"))
        .expect(200);
    long run = site.release();
    List<String> places =
        Stream.concat(IntStream.rangeClosed(1, 10).mapToObj(i -> "A" + i), Stream.of("side"))
            .toList();

    assertThat(Pdfs.barcodes(pdf(routes + "/labels"), "paper-labels"))
        .containsExactlyElementsOf(places);
    assertThat(Pdfs.barcodes(pdf(routes + "/count-sheet?block=a"), "paper-count-sheet"))
        .containsExactlyElementsOf(places.subList(0, 10));
    byte[] picks = pdf(routes + "/deliveries/DN/47%2011?format=pdf");
    assertThat(Pdfs.barcodes(picks, "paper-pick-list"))
        .containsExactly("DN/47 11", "OLD", "A9", "A10");
    assertThat(Pdfs.text(picks)).contains("To door 3", "NONE is short by 2");
    assertThat(Pdfs.barcodes(pdf("/api/runs/" + run + "/export?format=pdf"), "paper-put-away"))
        .contains("A1", "A2");
    assertThat(site.api().get(routes + "/labels?block=Z").expect(422).text()).contains("Z");
    assertThat(
            Pdfs.text(
                site.api().with("Accept-Language", "de").get(routes + "/count-sheet").bytes()))
        .contains("Zählliste");

    Browser browser =
        Browser.as("viewer")
            .open(site.page("/layout"))
            .press("Print labels")
            .screenshot("print-labels");
    assertThat(Pdfs.text(Files.readAllBytes(browser.download("Block A")))).contains("A10");
    browser.open(site.page("/stock")).press("Print a count sheet");
    assertThat(Pdfs.text(Files.readAllBytes(browser.download("All stacks")))).contains("OLD");
    browser.open(site.page("/deliveries") + "&date=" + Yard.MONDAY).press("DN/47 11");
    assertThat(Pdfs.text(Files.readAllBytes(browser.download("Print the pick list"))))
        .contains("A9");
  }

  @Test
  void aNameBeyondAsciiIsADataMatrix() throws IOException {
    site.api()
        .importTables(
            site.name(),
            Map.of(
                "stacks",
                "stack,block,position,department,capacity\nSüd-1,S,1,North,4\nA9,A,9,North,4\nA10,A,10,North,4\n"))
        .expect(200);

    assertThat(Pdfs.firstMatrix(pdf(routes + "/labels?block=S"))).contains("Süd-1");
  }

  @Test
  void paperModeTakesAPartOfAStackAndUndoesConfirmAll() {
    site.release();
    Browser browser =
        Browser.as("operator")
            .open(site.page("/today"))
            .press("Confirm from paper")
            .fill("Stack", "a1")
            .fill("Columns", "2" + Keys.ENTER)
            .awaitText(".handover", "2 of 11");
    String before = site.stock();

    browser
        .press("Confirm all")
        .press("Yes, all is put away")
        .awaitText(".handover", "11 of 11")
        .checkAccessibility()
        .screenshot("today-paper")
        .press("Undo “Confirm all”")
        .awaitText(".handover", "2 of 11");

    assertThat(site.stock()).isEqualTo(before).contains("A1," + SmallSite.PRODUCT + ",2,");
    browser
        .fill("Stack", "A5")
        .fill("Columns", "1")
        .press("Book these columns")
        .awaitText(".handover", "3 of 11");
  }
}
