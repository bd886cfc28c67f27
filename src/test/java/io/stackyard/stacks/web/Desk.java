package io.stackyard.stacks.web;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.openqa.selenium.interactions.Actions;

/** What a manager does on the pages of a stack site. */
record Desk(Browser browser) {
  private static final String PIXEL_OF_STACK =
      """
      const map = document.querySelector('stack-map');
      map.picture.scrollIntoView({block: 'center'});
      const {origin, across, out, depth} = map.floor.stacks.find(stack => stack.name === arguments[0]);
      const point = new DOMPoint(...origin.map((start, axis) => start + 4 * across[axis] + depth / 2 * out[axis])).matrixTransform(map.picture.getScreenCTM());
      return [Math.round(point.x), Math.round(point.y)];
      """;

  /** Presses the button, and waits until the page has reloaded with the run's result. */
  Desk plan(String button) {
    browser.press(button);
    browser.await(
        "the run to end",
        () ->
            browser.all(".run-progress progress").isEmpty()
                && !browser.all("#planning button").isEmpty());
    browser.settle();
    return this;
  }

  /** Follows the menu. */
  Desk go(String path) {
    String link = "#menu a[href^='" + path + "?']";
    if (!browser.find(link).isDisplayed()) {
      browser.click("#menu nav summary");
    }
    browser.click(link);
    return this;
  }

  /** With the mouse, where the map has drawn it. */
  Browser clickStack(String name) {
    List<?> pixel = (List<?>) browser.script(PIXEL_OF_STACK, name);
    new Actions(browser.driver())
        .moveToLocation(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue())
        .click()
        .perform();
    return browser.settle();
  }

  List<String> headlines() {
    return browser.texts(".headlines .figure-value");
  }

  /** Of all products, in the order of filling. */
  List<String> stacks() {
    return contents(".sequence a > span");
  }

  /** Also of what is scrolled out of sight, and so not laid out. */
  List<String> contents(String selector) {
    List<?> texts =
        (List<?>)
            browser.script(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent.trim())",
                selector);
    return texts.stream().map(Object::toString).toList();
  }

  String notices() {
    return browser.text("#messages");
  }

  String putAwayList() throws IOException {
    return Pdfs.text(Files.readAllBytes(browser.download("Put-away list (PDF)")));
  }
}
