import fi.sukkula.Conllu;
import fi.sukkula.Parser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints a file as CoNLL-U, parsed with the Finnish grammar or with the one in a given folder. */
public class User {
  public static void main(String[] args) throws IOException {
    Parser parser =
        args.length > 1 ? Parser.builder().grammar(Path.of(args[1])).build() : Parser.finnish();
    String conllu = Conllu.format(parser.parse(Files.readString(Path.of(args[0]))));
    System.out.write(conllu.getBytes(StandardCharsets.UTF_8));
    System.out.flush();
  }
}
