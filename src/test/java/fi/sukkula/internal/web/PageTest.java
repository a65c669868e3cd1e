package fi.sukkula.internal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class PageTest extends InBrowser {
  @Test
  void showsArcsConstituentsWordsAndRules() throws IOException {
    open(server, "text", "Poika osti kaksisataa kiekkoa.");
    awaitText("#constituents", "Quantity");
    assertThat(texts("#arcs .arc text"))
        .containsExactly("Subject", "Root", "Quantity", "Object", "Punctuation");
    find(".word[data-word='3']").click();
    assertThat(find("#inspector").getText()).contains("Value 200", "NUM");
    find(".word[data-word='1']").click();
    assertThat(find("#inspector").getText()).contains("Role Agent", "poika NOUN Case=Nom");
    shoot("word");
    find(".arc[data-word='1'] text").click();
    assertThat(find("#inspector").getText()).contains("relations/subject.rules:");
    assertThat(find(".fired").getText()).contains("Subject");
  }

  @Test
  void stepsForwardAndBackByKeyboard() throws IOException {
    open(server, "text", "Nuorena poika heitti kiekkoa.");
    awaitText("#count", "finished");
    find("#step").sendKeys(Keys.HOME);
    assertThat(find("#tape .active").getText()).contains("Nuorena");
    assertThat(browser.findElements(By.cssSelector(".arc:not(.unmade)"))).isEmpty();
    StringBuilder told = new StringBuilder();
    for (int step = 0; step < 50 && told.indexOf("as Object") < 0; step++) {
      find("#step").sendKeys(Keys.ARROW_RIGHT);
      told.append(find("#move").getText());
    }
    assertThat(told)
        .containsSubsequence(
            "FindRegOn RIGHT",
            "takes poika as Subject",
            "BuildPhraseOn RIGHT",
            "FindRegOn LEFT",
            "takes kiekkoa as Object");
    assertThat(texts("#tape b")).containsExactly("heitti", "kiekkoa", ".");
    shoot("workbench");
    find("#back").sendKeys(Keys.ENTER);
    assertThat(find("#tape .active").getText()).contains("kiekkoa");
    assertThat(find(".fired").getText()).contains("FindRegOn LEFT");
  }

  @Test
  void theKeyboardReachesWordsAndArcs() {
    open(server, "text", "");
    awaitText("#status", "Finnish");
    find("#text").sendKeys("Koira näki kissan.", Keys.ENTER);
    awaitText("#constituents", "kissan");
    find("#save-conllu").sendKeys(Keys.TAB);
    browser.switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(find("#inspector h3").getText()).isEqualTo("näki → kissan");
    browser.switchTo().activeElement().sendKeys(Keys.ARROW_DOWN);
    assertThat(find("#inspector h3").getText()).isEqualTo("kissan");
    browser.navigate().refresh();
    awaitText("#constituents", "kissan");
  }

  @Test
  void aSentenceOfSixtyWordsFitsANarrowScreen() throws IOException {
    String clause = "jonka vanha opettaja oli ostanut pienestä kaupasta viime kesänä, ja kirjan, ";
    open(server, "text", "Poika luki lehden, " + clause.repeat(5) + "jonka hän löysi.");
    awaitText("#constituents", "löysi");
    assertThat(texts("#arcs .word")).hasSizeGreaterThan(60);
    shoot("long");
    resize(375, 1100);
    find("#first").click();
    assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
        .isLessThanOrEqualTo(375);
    shoot("narrow");
  }

  @Test
  void markupStaysTextAndTheTreeDownloads() throws IOException {
    open(server, "text", "Näin <img src=x onerror=alert(1)> ja </svg> eilen.");
    awaitText("#constituents", "eilen");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    assertThat(String.join("", texts("#constituents b"))).contains("<imgsrc");
    find("#save-svg").click();
    find("#save-conllu").click();
    waiting()
        .until(
            unused ->
                Files.exists(downloads.resolve("tree.svg"))
                    && Files.exists(downloads.resolve("tree.conllu")));
    assertThat(Files.readString(downloads.resolve("tree.svg")))
        .startsWith("<svg")
        .contains("&lt;img");
    assertThat(Files.readString(downloads.resolve("tree.conllu"))).contains("1\tNäin\t");
  }

  @Test
  void savingARuleRefreshesTheTreeAndAFaultKeepsTheLastGoodGrammar(@TempDir Path folder)
      throws IOException {
    Path file = Servers.teachingGrammarIn(folder);
    String good = Files.readString(file);
    try (Server own = Servers.start(folder, null)) {
      open(own, "text", "Poika heitti kiekkoa.");
      awaitText("#constituents", "Subject");
      Files.writeString(file, good.replace("<Partitive Accusative>", "<Partitiv Accusative>"));
      awaitText("#faults", "Partitiv");
      assertThat(find("#constituents").getText()).contains("Object");
      shoot("faults");
      Files.writeString(file, good.replace("<Partitive Accusative>", "Accusative"));
      awaitText("#changes", "kiekkoa: Object → Fragment");
      assertThat(find("#faults").isDisplayed()).isFalse();
      shoot("changed");
      browser.get("about:blank");
    }
  }

  @Test
  void asksTheDatabase() throws IOException {
    open(server, "text", "Hei.");
    awaitText("#tabs", "Ask");
    find("#ask-tab").click();
    find("#question").sendKeys("Kuka kirjoitti Tuntemattoman sotilaan?", Keys.ENTER);
    awaitText("#answer", "Väinö Linna");
    assertThat(find("#answer").getText()).contains("SELECT", "Subject");
    shoot("ask");
    open(server, "question", "Mikä on kirjan paino?");
    awaitText("#answer", "En tunne sanaa");
  }

  @Test
  void goesOnFromTheLastQuestionAndChartsGroups() throws IOException {
    open(server, "question", "Montako kirjaa on lajeittain?");
    awaitText(".bars", "romaani");
    awaitText("#tables", "Montako kirjaa on?");
    find("#question").clear();
    find("#question").sendKeys("Montako lainaa oli kuukausittain?", Keys.ENTER);
    awaitText("svg.line", "2023-10");
    shoot("chart");
    find("#question").clear();
    find("#question").sendKeys("Entä vuosittain?", Keys.ENTER);
    awaitText(".description", "vuosi");
  }
}
