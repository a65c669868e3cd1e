package fi.sukkula.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.Select;

/** The page as a grammar's writer uses it: several sentences, links, saves and corrections. */
class EditingPageTest extends InBrowser {
  private static final String FIVE =
      "Kissa nukkuu. Poika heitti kiekkoa. Tyttö luki kirjaa. Ostin liput konserttiin. Koira haukkuu.";

  private static void choose(int sentence, String word) {
    new Select(find("#sentence")).selectByIndex(sentence);
    awaitText("#constituents", word);
  }

  private static String downloaded(String link, String name) throws IOException {
    Path file = downloads.resolve(name);
    find(link).click();
    waiting().until(unused -> file.toFile().length() > 0);
    String text = Files.readString(file);
    Files.delete(file);
    return text;
  }

  private static double number(String script) {
    return ((Number) browser.executeScript("return " + script)).doubleValue();
  }

  @Test
  void downloadsEverySentenceAndStartsANewTextFromItsFirst() throws IOException {
    open(server, "text", FIVE);
    awaitText("#constituents", "Kissa");
    choose(3, "liput");
    assertThat(
            downloaded("#save-conllu", "tree.conllu")
                .lines()
                .filter(line -> line.startsWith("# sent_id")))
        .hasSize(5)
        .endsWith("# sent_id = 5");
    browser.executeScript(
        "const box = document.getElementById('text'); box.value = arguments[0]; box.dispatchEvent(new Event('input'))",
        "Sataa. Tuulee. Paistaa. Jäätää. Sulaa.");
    awaitText("#constituents", "Sataa");
  }

  @Test
  void aLinkRestoresTheStepTheWordAndTheTextAfterAQuestion() throws IOException {
    open(server, "text", FIVE);
    awaitText("#constituents", "Kissa");
    choose(1, "kiekkoa");
    find("#step")
        .sendKeys(
            Keys.HOME, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT);
    assertThat(find("#tape .active").getText()).contains(texts("#automaton .current text").get(0));
    shoot("automaton");
    find(".word[data-word='3']").click();
    find("#ask-tab").click();
    find("#question").sendKeys("Montako kirjaa on?", Keys.ENTER);
    awaitText("#answer", "SELECT");
    find("#parse-tab").click();
    browser.navigate().refresh();
    awaitText("#count", "7 of");
    assertThat(find("#inspector h3").getText()).isEqualTo("kiekkoa");
    assertThat(find("#text").getDomProperty("value")).isEqualTo(FIVE);
  }

  @Test
  void aSaveMarksOtherSentencesAndLabelsAndKeepsTheStep(@TempDir Path folder) throws IOException {
    Path file = Servers.teachingGrammarIn(folder);
    try (Server own = Servers.start(folder, null)) {
      open(own, "text", "Kissa nukkuu. Poika heitti kiekkoa. Tyttö luki kirjaa.");
      awaitText("#constituents", "Kissa");
      find("#step").sendKeys(Keys.HOME, Keys.RIGHT);
      Files.writeString(file, Files.readString(file).replace("= obj", "= iobj"));
      awaitText("#changes", "2, 3");
      assertThat(find("#count").getText()).startsWith("2 of");
      find("#changed button").click();
      awaitText("#changes", "kiekkoa: obj → iobj");
      assertThat(texts(".arc.changed text")).containsExactly("Object");
      browser.get("about:blank");
    }
  }

  @Test
  void rankingComesBackWhenAFaultyGrammarIsMended(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("relations")).resolve("mine.rules"),
            "EXTENDS:Finish");
    try (Server own = Servers.start(folder, null)) {
      open(own, "text", "Kissa nukkuu.");
      awaitText("#faults", "Finish");
      Files.writeString(file, "EXTENDS:Finnish");
      awaitText("#constituents", "Subject");
      assertThat(find("#control").getDomProperty("value")).isEqualTo("ranked");
      assertThat(find(".fired").getText()).contains("Subject");
      browser.get("about:blank");
    }
  }

  @Test
  void tellsWhyNotAndGivesTheCorrectedTree() throws IOException {
    open(server, "text", "Ostin liput konserttiin.");
    awaitText("#rivals", "konserttiin Modifier (nmod) of liput");
    find(".word[data-word='3']").click();
    find("#point").click();
    find(".word[data-word='2']").click();
    awaitText("#why-not", "allows it, but the tree lost by");
    assertThat(texts(".arc.changed text")).containsExactly("Modifier");
    assertThat(find(".example").getText())
        .isEqualTo("EXAMPLE: (Ostin (liput (konserttiin)Modifier)Object (.)Punctuation)");
    assertThat(downloaded("#save-corrected", "corrected.conllu")).contains("\t2\tnmod\t");
    new Select(find("#why-not select")).selectByVisibleText("Attribute amod");
    awaitText("#why-not", "No rule allows it");
    assertThat(find("#why-not .fired").getText()).contains(find(".failures code").getText());
    assertThat(find(".example").getText()).contains("(konserttiin)Attribute");
    shoot("why-not");
  }

  @Test
  void aLongTreeFitsLegiblyAndAPhoneShowsTheDetails() throws IOException {
    open(
        server,
        "text",
        "Poika luki lehden, "
            + "jonka vanha opettaja oli ostanut pienestä kaupasta viime kesänä, ja kirjan, "
                .repeat(5)
            + "jonka hän löysi.");
    awaitText("#constituents", "löysi");
    resize(390, 800);
    find("#fit").click();
    String height = "document.querySelector('#arcs .arc text').getBoundingClientRect().height";
    double fitted = number(height);
    assertThat(fitted).isGreaterThan(11);
    assertThat(number("document.querySelector('#arcs svg').getBoundingClientRect().right"))
        .isLessThan(390);
    find(".word[data-word='3']").click();
    assertThat(number("document.querySelector('#inspector h3').getBoundingClientRect().bottom"))
        .isBetween(0.0, 800.0);
    shoot("phone");
    find("#zoom-in").click();
    assertThat(number(height)).isGreaterThan(fitted);
  }

  @Test
  void aClickNearAnArcChoosesItAndASearchLeadsToItsHit() {
    open(server, "text", FIVE);
    awaitText("#constituents", "Kissa");
    WebElement line = find(".arc[data-word='3'] .line");
    new Actions(browser)
        .moveToElement(line, line.getSize().getWidth() / 2 + 6, 0)
        .click()
        .perform();
    assertThat(find("#inspector h3").getText()).isEqualTo("nukkuu → .");
    find("#pattern").sendKeys("_ <obj", Keys.ENTER);
    awaitText("#hits", "^");
    find("#pattern").sendKeys(" L=lukea", Keys.ENTER);
    awaitText("#hits", "1 hit");
    find("#hits button").click();
    awaitText("#inspector h3", "kirjaa");
  }

  @Test
  void aSlowQuestionShowsNoOldAnswer() {
    open(server, "question", "Montako kirjaa on?");
    awaitText("#answer", "SELECT");
    browser.executeScript("window.fetch = () => new Promise(() => {})");
    find("#question").sendKeys(Keys.ENTER);
    assertThat(find("#answer").getText()).isEqualTo("Working…");
  }
}
