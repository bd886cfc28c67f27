package io.stackyard.operation;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Catalog;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.testing.Application;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteNamesTest {
  private final Application app = Application.shared();

  @ParameterizedTest
  @ValueSource(strings = {"倉", "𠮷", "é"})
  void theLongestNamesInAnyScriptHaveFoldersOfTheirOwn(String letter) {
    Path first = inbox(letter.repeat(64));
    Path second = inbox(letter.repeat(63) + "2");

    assertThat(first).isDirectory().isNotEqualTo(second);
    assertThat(app.get(Sites.class).find(letter.repeat(64))).isPresent();
    assertThatThrownBy(() -> inbox(letter.repeat(65))).isInstanceOf(BadInputException.class);
  }

  @Test
  void aNameThatFitsKeepsItsFolder() {
    assertThat(inbox("Città nord").getParent()).hasFileName("Citt%C3%A0+nord");
  }

  private Path inbox(String name) {
    Site site = app.get(Sites.class).create(name, Catalog.kind("stacks"), MANAGER);
    return app.get(SiteFolders.class).inbox(site);
  }
}
