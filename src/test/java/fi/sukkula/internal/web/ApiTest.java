package fi.sukkula.internal.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fi.sukkula.Parser;
import fi.sukkula.internal.format.Format;
import fi.sukkula.internal.format.Position;
import fi.sukkula.io.InputException;
import fi.sukkula.query.Database;
import fi.sukkula.tree.Sentence;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.json.Json;

class ApiTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String TEXT = "Äiti sanoi, ettei \"<b>\" haittaa. Poika heitti kiekkoa.";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static Connection library;
  private static Server server;

  @BeforeAll
  static void start() throws SQLException {
    library = Servers.library();
    server = Servers.start(null, Database.on(library));
  }

  @AfterAll
  static void stop() throws SQLException {
    server.close();
    library.close();
  }

  @Test
  void everyKindOfBodyGivesTheTreesOfTheLibrary() throws Exception {
    String expected = "{\"sentences\":[" + written(Format.JSON).strip().replace('\n', ',') + "]}\n";
    assertThat(get("parse?text=" + encoded(TEXT)).body()).isEqualTo(expected);
    assertThat(post("parse", FORM, "text=" + encoded(TEXT)).body()).isEqualTo(expected);
    assertThat(post("parse", "text/plain", TEXT).body()).isEqualTo(expected);
    assertThat(
            post(
                    "parse",
                    "application/json",
                    new Json().toJson(Map.of("text", TEXT, "rules", false)))
                .body())
        .isEqualTo(expected);
    assertThat(post("parse?format=conllu", "text/plain", TEXT).body())
        .isEqualTo(written(Format.CONLLU));
    assertThat((List<?>) json(get("parse?n_best=3&text=Koira+haukkuu")).get("sentences"))
        .hasSize(3);
  }

  @Test
  void searchesAndTabulatesRecords() throws Exception {
    String records = "{\"id\": \"a\", \"body\": \"Liisa osti talon.\"}";
    String options = "?input=jsonl&text_field=body&";
    assertThat(
            post("search" + options + "pattern=" + encoded("_ >obj _{o}"), "text/plain", records)
                .body())
        .contains("\"document\":\"a\"", "\"o\":{\"id\":3");
    assertThat(post("search" + options + "by=lemma&pattern=VERB", "text/plain", records).body())
        .startsWith("{\"counts\":[{\"count\":1,\"lemma\":\"ostaa\"}]");
    assertThat(post("parse" + options + "format=facts", "text/plain", records).body())
        .contains("\"a\",1,\"Liisa\",\"ostaa\",\"talon\",false");
    assertThat(get("search?text=a&pattern=(").statusCode()).isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1+2", "2+5"})
  void aCorrectionKeepsACrossingArc(String arc) throws Exception {
    String path = "workbench/parse?text=" + encoded("Tätä lehteä en halua lukea.");
    assertThat(json(get(path + "&arcs=" + arc)).get("conllu"))
        .asString()
        .contains("\t5\tobj\t")
        .isEqualTo(json(get(path)).get("conllu"));
  }

  @Test
  void processTakesFormsFilesAndQueriesAsUdpipeDoes() throws Exception {
    String expected = "# newdoc\n# newpar\n" + written(Format.CONLLU);
    assertThat(json(get("process?tokenizer&tagger&parser&model=fi&data=" + encoded(TEXT))))
        .containsEntry("result", expected)
        .containsKeys("model", "acknowledgements");
    assertThat(json(post("process", FORM, "tokenizer=&tagger=&parser=&data=" + TEXT)))
        .containsEntry("result", expected);
    String parts =
        Stream.of(
                    "tokenizer\"\r\n\r\n",
                    "tagger\"\r\n\r\n",
                    "parser\"\r\n\r\n",
                    "data\"; filename=\"../a.txt\"\r\n\r\n" + TEXT)
                .map(part -> "--b\r\nContent-Disposition: form-data; name=\"" + part + "\r\n")
                .collect(Collectors.joining())
            + "--b--\r\n";
    for (byte[] body : List.of(parts.getBytes(UTF_8), parts.getBytes(ISO_8859_1))) {
      assertThat(
              json(
                  post(
                      "process",
                      "multipart/form-data; boundary=b",
                      BodyPublishers.ofByteArray(body))))
          .containsEntry("result", expected);
    }
    Map<String, Object> models = json(get("models"));
    assertThat(models.get("models"))
        .isEqualTo(Map.of(models.get("default_model"), List.of("tokenizer", "tagger", "parser")));
  }

  @Test
  void processServesUdpipesOwnClient() throws Exception {
    String text = "Sataa. ".repeat(40_000);
    String parts =
        Stream.of(
                    "model\"\r\n\r\nfi_tdt-ud-2.15-241121",
                    "tokenizer\"\r\n\r\npresegmented=1",
                    "output\"\r\n\r\nplaintext=normalized_spaces",
                    "unheard\"\r\n\r\nof",
                    "data\"\r\n\r\n" + text.replace(' ', '\n'))
                .map(part -> "--b\r\nContent-Disposition: form-data; name=\"" + part + "\r\n")
                .collect(Collectors.joining())
            + "--b--\r\n";
    assertThat(json(post("process", "multipart/form-data; boundary=\"b\"", parts)).get("result"))
        .isEqualTo(text.replace(' ', '\n'));
    assertThat(
            result(
                "parser", "1\tKoira\tkoira\t_\t_\t_\t_\t_\t_\t_\n2\tzz\t_\tX\t_\t_\t_\t_\t_\t_\n"))
        .contains("1\tKoira\tkoira\t_\t", "2\tzz\t_\tX\t");
  }

  @Test
  void processRunsOnlyTheStagesAskedFor() throws Exception {
    assertThat(result("tokenizer=ranges", "😀 Koira."))
        .contains("Koira\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No|TokenRange=2:7\n");
    String tagged = result("input=horizontal&tagger", "Koira haukkuu .\n");
    assertThat(tagged).contains("1\tKoira\tkoira\tNOUN\t_\tCase=Nom|Number=Sing\t_\t_\t_\t_\n");
    assertThat(result("parser", tagged.replace("koira", "hauva")))
        .contains("1\tKoira\thauva\tNOUN\t_\tCase=Nom|Number=Sing\t2\tnsubj\t");
    assertThat(result("input=vertical&output=horizontal", "10 000\neuroa\n\nHei\n"))
        .isEqualTo("10\u00a0000 euroa\nHei\n");
    assertThat(result("tokenizer=presegmented&output=vertical", "Yksi. Kaksi\nKolme"))
        .isEqualTo("Yksi\n.\nKaksi\n\nKolme\n\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "process?tokenizer                       | 400 | Required argument 'data' is missing.",
        "process?data=a&tokenizer&model=czech    | 400 | Requested model 'czech' does not exist.",
        "process?data=a&tokenizer&output=matxin  | 400 | Unsupported output 'matxin'",
        "process?data=a&tokenizer=joint_with_parsing | 400 | 'joint_with_parsing'",
        "process?data=a&tokenizer&parser=beam%3D5 | 400 | Unsupported parser option 'beam=5'",
        "process?data=a                          | 400 | Cannot read input data:1",
        "parse?text=%E4                          | 400 | UTF-8",
        "parse?text=a&grammar=/etc               | 400 | {\"error\":\"Unknown parameter 'grammar'",
        "parse?text=a&n_best=101                 | 400 | from 1 to 100",
        "pom.xml                                 | 404 | /parse"
      })
  void refusesByName(String path, int status, String message) throws Exception {
    HttpResponse<String> reply = get(path);
    assertThat(reply.statusCode()).isEqualTo(status);
    assertThat(reply.body()).contains(message).hasLineCount(1);
  }

  @Test
  void refusesBadAndOversizedBodies() throws Exception {
    assertThat(post("parse", "application/json", "{\"text\": ").statusCode()).isEqualTo(400);
    assertThat(post("parse", "image/png", "x").statusCode()).isEqualTo(415);
    assertThat(post("process", "multipart/form-data; boundary=b", "nothing").statusCode())
        .isEqualTo(400);
    assertThat(raw("POST /parse", "localhost", "Content-Length: 2000000\r\n")).contains(" 413 ");
    byte[] large =
        ("--b\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\n"
                + "a".repeat(Exchange.MOST_BYTES)
                + "\r\n--b--\r\n")
            .getBytes(UTF_8);
    for (String type : List.of("text/plain", "multipart/form-data; boundary=b")) {
      assertThat(
              post(
                      "parse",
                      type,
                      BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                  .statusCode())
          .as(type)
          .isEqualTo(413);
    }
  }

  @Test
  void refusesAForeignHostOrPage() throws IOException {
    assertThat(raw("GET /models", "localhost:1", "")).contains(" 200 ");
    assertThat(raw("GET /models", "attacker.example", "")).contains(" 403 ");
    assertThat(raw("GET /", "127.0.0.1.attacker.example", "")).contains(" 403 ");
    assertThat(raw("GET /models", "localhost", "Origin: https://attacker.example\r\n"))
        .contains(" 403 ");
  }

  @Test
  void tooManyRequestsUnderWayGet503UntilTheyEnd() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < Gate.MOST_UNDER_WAY; i++) {
      Socket socket =
          send("POST /parse", "localhost", "Content-Length: 9\r\nExpect: 100-continue\r\n");
      stalled.add(socket);
      // The server asks for the body once the request has its place.
      assertThat(socket.getInputStream().readNBytes(12)).asString().endsWith("100");
    }
    assertThat(get("parse?text=a").statusCode()).isEqualTo(503);
    for (Socket socket : stalled) {
      socket.shutdownOutput();
      socket.getInputStream().readAllBytes();
      socket.close();
    }
    assertThat(get("parse?text=a").statusCode()).isEqualTo(200);
  }

  @Test
  void aPortInUseIsOneLine() {
    Server.Settings same =
        new Server.Settings(
            "127.0.0.1", URI.create(server.address()).getPort(), null, null, Limits.usual());
    assertThatThrownBy(() -> new Server(same, failure -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("127.0.0.1:\\d+: cannot listen: .*in use.*--port.*");
  }

  @Test
  void asksTheDatabase() throws Exception {
    assertThat(json(get("ask?question=" + encoded("Kuka kirjoitti Tuntemattoman sotilaan?"))))
        .containsEntry("rows", List.of(List.of("Väinö Linna")));
  }

  @Test
  void onlyTheClientKeepsItsConversation() throws Exception {
    Map<String, Object> first =
        json(get("ask?question=" + encoded("Montako kirjaa on julkaistu vuoden 1950 jälkeen?")));
    String next = "ask?question=" + encoded("Entä vuoden 2000 jälkeen?");

    assertThat(json(get(next))).containsKey("error");
    assertThat(json(get(next + "&history=" + encoded((String) first.get("history")))))
        .extractingByKey("rows")
        .asString()
        .isEqualTo("[[0]]");
  }

  private static String written(Format format) {
    StringBuilder out = new StringBuilder();
    int number = 0;
    for (Sentence sentence : Parser.finnish().parse(TEXT)) {
      format.write(sentence, new Position(++number, 0), out);
    }
    return out.toString();
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }

  private static String result(String options, String data) throws Exception {
    return (String) json(post("process?" + options, FORM, "data=" + encoded(data))).get("result");
  }

  private static Map<String, Object> json(HttpResponse<String> reply) {
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    return new Json().toType(reply.body(), Json.MAP_TYPE);
  }

  private static HttpResponse<String> get(String path) throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create(server.address() + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static HttpResponse<String> post(String path, String type, String body) throws Exception {
    return post(path, type, BodyPublishers.ofString(body));
  }

  private static HttpResponse<String> post(String path, String type, BodyPublisher body)
      throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(server.address() + path))
            .header("Content-Type", type)
            .POST(body)
            .build();
    return CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
  }

  private static Socket send(String request, String host, String headers) throws IOException {
    Socket socket = new Socket("127.0.0.1", URI.create(server.address()).getPort());
    socket.setSoTimeout(20_000);
    socket
        .getOutputStream()
        .write(
            (request
                    + " HTTP/1.1\r\nHost: "
                    + host
                    + "\r\nConnection: close\r\n"
                    + headers
                    + "\r\n")
                .getBytes(UTF_8));
    return socket;
  }

  private static String raw(String request, String host, String headers) throws IOException {
    try (Socket socket = send(request, host, headers)) {
      return new String(socket.getInputStream().readNBytes(13), UTF_8);
    }
  }
}
