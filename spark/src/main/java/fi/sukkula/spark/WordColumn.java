package fi.sukkula.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import fi.sukkula.tree.Rule;
import fi.sukkula.tree.Word;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** The columns of a word, in their order. */
enum WordColumn {
  WORD_ID,
  FORM,
  LEMMA,
  UPOS,
  FEATS,
  HEAD,
  DEPREL,
  FUNCTION,
  RULE,
  WORD_START,
  WORD_END;

  static List<StructField> fields() {
    return Arrays.stream(values()).map(WordColumn::field).toList();
  }

  private StructField field() {
    DataType type =
        switch (this) {
          case WORD_ID, HEAD, WORD_START, WORD_END -> IntegerType;
          case FORM, LEMMA, UPOS, DEPREL, FUNCTION, RULE -> StringType;
          case FEATS -> DataTypes.createMapType(StringType, StringType, false);
        };
    return DataTypes.createStructField(name().toLowerCase(Locale.ROOT), type, true);
  }

  @Nullable Object value(Word word) {
    return switch (this) {
      case WORD_ID -> word.id();
      case FORM -> word.form();
      case LEMMA -> word.lemma();
      case UPOS -> word.wordClass().name();
      case FEATS -> CollectionConverters.asScala(word.features().asMap());
      case HEAD -> word.head().map(Word::id).orElse(0);
      case DEPREL -> word.label();
      case FUNCTION -> word.function();
      case RULE -> word.rule().map(Rule::toString).orElse(null);
      case WORD_START -> word.start();
      case WORD_END -> word.end();
    };
  }
}
