package io.stackyard.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.tables.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodiesTest {
  record Inner(int count) {}

  record Order(
      String product,
      @Nullable Integer columns,
      @Nullable LocalDate date,
      @Nullable List<DayOfWeek> weekdays,
      @Nullable Boolean release,
      @Nullable LocalTime time,
      @Nullable Inner inner) {}

  private static InputStream body(String json) {
    return new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8));
  }

  @Test
  void numbersAndTextsMayStandForEachOther() {
    assertThat(
            Bodies.read(
                body(
                    "{'product':417,'columns':'3','date':' 2026-03-02','weekdays':['monday'],'release':'true','time':'05:30','inner':null}"),
                Order.class))
        .isEqualTo(
            new Order(
                "417",
                3,
                LocalDate.of(2026, 3, 2),
                List.of(DayOfWeek.MONDAY),
                true,
                LocalTime.of(5, 30),
                null));
    assertThat(Bodies.texts(body("{'seed':7,'date':null,'method':' best ','keep':''}")))
        .containsExactly(
            Map.entry("seed", "7"), Map.entry("method", "best"), Map.entry("keep", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {} | The field "product" is missing.
          {'product':{'code':'P'}} | "product" must be text
          {'product':['P']} | "product" must be text
          {'product':'P','colums':1} | There is no field "colums"
          {'product':'P','columns':1.5} | "columns" must be a whole number, not "1.5"
          {'product':'P','columns':''} | "columns" must be a whole number
          {'product':'P','columns':99999999999} | "columns" must be a whole number
          {'product':'P','date':20000} | "date" must be a date
          {'product':'P','date':'+99999-01-01'} | "date" must be a date
          {'product':'P','weekdays':['someday']} | "weekdays" must be one of MONDAY
          {'product':'P','weekdays':'MONDAY'} | "weekdays" must be a list
          {'product':'P','weekdays':[null]} | "weekdays"
          {'product':'P','release':'perhaps'} | "release" must be true or false
          {'product':'P','time':'25:00'} | "time" must be a time of day
          {'product':'P','inner':{}} | The field "count" is missing.
          """)
  void aRefusalNamesTheField(String json, String refusal) {
    assertThatThrownBy(() -> Bodies.read(body(json), Order.class))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(refusal);
  }

  @Test
  void noRefusalEchoesALongValue() {
    String digits = "9".repeat(900_000);
    for (String json :
        List.of(
            "{'product':'P','columns':%s}",
            "{'product':'P','columns':'%s'}", "{'product':'P','%s':1}")) {
      assertThatThrownBy(() -> Bodies.read(body(json.formatted(digits)), Order.class))
          .isInstanceOf(BadInputException.class)
          .message()
          .hasSizeLessThan(200);
    }
  }
}
