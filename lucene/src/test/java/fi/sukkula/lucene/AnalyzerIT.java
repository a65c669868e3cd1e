package fi.sukkula.lucene;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilterFactory;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.assertj.core.api.Assertions;

/** Runs the packaged jar in Lucene. It is public because JUnit 4 wants that. */
@LuceneTestCase.SuppressSysoutChecks(bugUrl = "a cut sentence is logged")
public class AnalyzerIT extends BaseTokenStreamTestCase {
  private static final List<String> NEWS =
      List.of(
          "Kansanedustajat puhuivat uusista laeista.",
          "Hän sytytti tulen metsään.",
          "Minä tulen kotiin.",
          "Mielipiteet jakautuivat.",
          "Laki on uusi.");

  public void testGivesLemmasAndPartsWithTheOffsetsOfTheWord() throws IOException {
    try (Analyzer analyzer = new SukkulaAnalyzer()) {
      assertAnalyzesTo(
          analyzer,
          "Kansanedustajat, ettei reumaatikko.",
          new String[] {"kansanedustaja", "kansa", "edustaja", "että", "ei", "reumaatikko"},
          new int[] {0, 0, 0, 17, 20, 23},
          new int[] {15, 15, 15, 20, 22, 34},
          new int[] {1, 0, 0, 1, 1, 1});
    }
  }

  public void testLeavesAGapForAWordThatIsTooLong() throws IOException {
    try (Analyzer analyzer = new SukkulaAnalyzer()) {
      assertAnalyzesTo(
          analyzer,
          "talot " + "x".repeat(40_000) + " autot",
          new String[] {"talo", "auto"},
          new int[] {1, 2});
    }
  }

  public void testKeepsLucenesContractOnRandomText() throws IOException {
    try (Analyzer index = new SukkulaAnalyzer();
        Analyzer queries = SukkulaAnalyzer.forQueries()) {
      checkRandomData(new Random(1), index, 300, 200);
      checkRandomData(new Random(2), queries, 100, 50);
    }
  }

  public void testFactoriesAreFoundByNameAndFollowACharFilter() throws IOException {
    try (Analyzer analyzer =
        CustomAnalyzer.builder()
            .addCharFilter(HTMLStripCharFilterFactory.class)
            .withTokenizer("sukkula")
            .addTokenFilter("sukkulaLemma", "extra", "none")
            .build()) {
      assertAnalyzesTo(
          analyzer,
          "<b>Isot</b> kerrostalot",
          new String[] {"iso", "kerrostalo"},
          new int[] {3, 12},
          new int[] {11, 23});
    }
    expectThrows(
        IllegalArgumentException.class,
        () -> CustomAnalyzer.builder().addTokenFilter("sukkulaLemma", "extra", "all"));
  }

  public void testSearchesAndHighlightsARealIndex() throws Exception {
    try (Directory directory = newDirectory();
        Analyzer analyzer = new SukkulaAnalyzer()) {
      try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
        for (String text : NEWS) {
          Document document = new Document();
          document.add(new TextField("body", text, Field.Store.YES));
          writer.addDocument(document);
        }
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        Assertions.assertThat(found("kansa", searcher, analyzer))
            .containsExactly("<b>Kansanedustajat</b> puhuivat uusista laeista.");
        Assertions.assertThat(found("\"uusi laki\"", searcher, analyzer))
            .containsExactly("Kansanedustajat puhuivat <b>uusista</b> <b>laeista</b>.");
        Assertions.assertThat(found("tulla", searcher, analyzer))
            .containsExactly("Minä <b>tulen</b> kotiin.");
        Assertions.assertThat(found("mielipiteiden", searcher, analyzer))
            .containsExactly("<b>Mielipiteet</b> jakautuivat.");
        Assertions.assertThat(found("Mets*", searcher, analyzer))
            .containsExactly("Hän sytytti tulen <b>metsään</b>.");
        Assertions.assertThat(found("mieli", searcher, analyzer)).isEmpty();
        Assertions.assertThat(found("kansanpuku", searcher, analyzer)).isEmpty();
      }
    }
  }

  private static String[] found(String text, IndexSearcher searcher, Analyzer indexed)
      throws Exception {
    try (Analyzer analyzer = SukkulaAnalyzer.forQueries()) {
      Query query = new QueryParser("body", analyzer).parse(text);
      return UnifiedHighlighter.builder(searcher, indexed)
          .withWeightMatches(false)
          .build()
          .highlight("body", query, searcher.search(query, 10, Sort.INDEXORDER));
    }
  }
}
