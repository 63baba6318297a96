package org.lexfactor.format.data;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.table.Cells;
import org.lexfactor.model.Position;
import org.lexfactor.support.diagnostics.PassedOver;
import org.lexfactor.support.diagnostics.Warnings;

/** Reads the words of a treebank in CoNLL-U, as they should have been spelled. */
final class ConlluReader {
  private static final List<String> FIELDS =
      List.of("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC");

  /** With this comment, CoNLL-U Plus names other fields. */
  private static final Pattern COLUMNS = Pattern.compile("#\\s*global\\.columns\\s*=.*");

  /** A word has a number, a range of words {@code 3-4}, and a node without a word {@code 3.1}. */
  private static final Pattern ID = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9})|(\\.\\d+))?");

  private static final String UNSPECIFIED = "_";
  private static final String CORRECT = "Correct";

  /** The line of a word, or of the range of words from {@code first} to {@code last}. */
  private record Token(
      int first, int last, List<String> columns, List<String> cells, Position position) {
    boolean isRange() {
      return last > first;
    }

    String field(String column) {
      int place = columns.indexOf(column);
      return place < 0 ? "" : cells.get(place);
    }

    /** Returns the parts of FEATS or MISC, such as {@code Case=Nom}, by their names. */
    Map<String, String> parts(String column) {
      Map<String, String> parts = new LinkedHashMap<>();
      for (String part : Splitter.on('|').omitEmptyStrings().split(field(column))) {
        String name = part.substring(0, part.indexOf('=') + 1);
        parts.put(name.isEmpty() || parts.containsKey(name) ? part : name, part);
      }
      parts.remove(UNSPECIFIED);
      return parts;
    }
  }

  private final List<Data.FullForm> forms = new ArrayList<>();
  private final Map<String, Data.Tag> tags = new HashMap<>();
  private final PassedOver formless = new PassedOver("row", "without a form");
  private final PassedOver misspelt =
      new PassedOver("word", "with Typo=Yes or goeswith, and no CorrectForm");
  private final PassedOver corrected =
      new PassedOver("read the CorrectForm of", "word", "in place of the FORM");
  private List<String> columns = FIELDS;

  private ConlluReader() {}

  static boolean isRow(Line line) {
    List<String> cells = line.cells();
    return cells.size() == FIELDS.size() && ID.matcher(cells.get(0)).matches();
  }

  static boolean namesColumns(Line line) {
    return COLUMNS.matcher(line.text()).matches();
  }

  static List<Data.FullForm> read(List<Line> lines, Warnings warnings) {
    ConlluReader reader = new ConlluReader();
    List<Token> sentence = new ArrayList<>();
    int lastWord = 0;
    for (Line line : lines) {
      Token token = reader.token(line);
      if (token == null) {
        continue;
      }
      // The numbers tell where a sentence begins even if the blank lines have been lost.
      if (token.first <= lastWord) {
        reader.add(sentence);
        sentence.clear();
      }
      sentence.add(token);
      lastWord = token.isRange() ? token.first - 1 : token.first;
    }
    reader.add(sentence);
    Stream.of(reader.formless, reader.misspelt, reader.corrected)
        .forEach(some -> some.warn(warnings));
    return reader.forms;
  }

  /** Returns null for a comment, and for a node without a word. */
  private @Nullable Token token(Line line) {
    if (namesColumns(line)) {
      columns =
          Splitter.on(CharMatcher.whitespace())
              .omitEmptyStrings()
              .splitToList(line.text().substring(line.text().indexOf('=') + 1));
      if (!columns.contains("FORM")) {
        throw line.unfit("a column named FORM");
      }
    }
    List<String> cells = line.cells();
    int idColumn = columns.indexOf("ID");
    boolean mayBeAWord = idColumn != 0 && cells.size() > 1 && cells.size() == columns.size();
    if (Cells.trimmed(line.text()).startsWith("#") && !mayBeAWord) {
      return null;
    }
    Matcher id = ID.matcher(idColumn < 0 || idColumn >= cells.size() ? "1" : cells.get(idColumn));
    if (cells.size() != columns.size() || !id.matches()) {
      throw line.unfit("the fields " + String.join(" ", columns) + ", with tabs between them");
    }
    int first = Integer.parseInt(id.group(1));
    int last = id.group(2) == null ? first : Integer.parseInt(id.group(2));
    return id.group(3) != null ? null : new Token(first, last, columns, cells, line.position());
  }

  private void add(List<Token> sentence) {
    // Of a word that was written apart, as in "over night", the first piece has the annotation.
    Set<String> writtenApart =
        sentence.stream()
            .filter(ConlluReader::isLaterPiece)
            .map(piece -> piece.field("HEAD"))
            .collect(Collectors.toSet());
    Data.Sentence range = null;
    int rangeEnd = 0;
    for (Token token : sentence) {
      if (token.isRange()) {
        String whole = correctForm(token).orElse(token.field("FORM"));
        range = new Data.Sentence(whole, false, token.position);
        rangeEnd = token.last;
      } else if (!isLaterPiece(token)) {
        add(
            token,
            writtenApart.contains(token.field("ID")),
            token.first <= rangeEnd ? range : null);
      }
    }
  }

  private void add(Token word, boolean isWrittenApart, Data.@Nullable Sentence range) {
    Map<String, String> features = word.parts("FEATS");
    String form = word.field("FORM");
    Optional<String> correction = correctForm(word);
    // "Sept." may have a CorrectForm too, but it is the right form for its tag.
    boolean isMeantSo = features.containsKey("Abbr=") || features.containsKey("Style=");
    if (features.values().remove("Typo=Yes")
        || isWrittenApart
        || (correction.isPresent() && !isMeantSo)) {
      form = correction.orElse(UNSPECIFIED);
      if (form.equals(UNSPECIFIED)) {
        misspelt.add(word.position);
        return;
      }
      corrected.add(word.position);
      correct(features, word);
    }
    if (form.isEmpty()) {
      formless.add(word.position);
      return;
    }
    String lemma = word.field("LEMMA");
    String tag =
        Stream.concat(Stream.of(word.field("UPOS")), features.values().stream())
            .filter(part -> !part.equals(UNSPECIFIED) && !part.isEmpty())
            .collect(Collectors.joining("|"));
    forms.add(
        new Data.FullForm(
            Data.Sentence.of(form, word.position),
            lemma.equals(UNSPECIFIED) && !form.equals(UNSPECIFIED) ? "" : lemma,
            tags.computeIfAbsent(tag, Tags::conllu),
            Map.of(),
            range));
  }

  private static boolean isLaterPiece(Token token) {
    return token.field("DEPREL").equals("goeswith");
  }

  private static Optional<String> correctForm(Token token) {
    return Optional.ofNullable(token.parts("MISC").get(CORRECT + "Form="))
        .map(part -> part.substring(part.indexOf('=') + 1));
  }

  /**
   * FEATS describes the form as it was written. So "know" for "knows" has {@code Number=Plur}
   * there, and {@code CorrectNumber=Sing} in MISC.
   */
  private static void correct(Map<String, String> features, Token word) {
    word.parts("MISC")
        .forEach(
            (name, part) -> {
              if (name.matches(CORRECT + "(?!(Form|Lemma|SpaceAfter)=)[A-Z].*=")) {
                features.put(name.substring(CORRECT.length()), part.substring(CORRECT.length()));
              }
            });
    features.values().removeIf(part -> part.endsWith("=" + UNSPECIFIED) || part.endsWith("=none"));
  }
}
