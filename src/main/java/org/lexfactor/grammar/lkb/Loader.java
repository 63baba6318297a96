package org.lexfactor.grammar.lkb;

import static java.util.Map.entry;
import static org.lexfactor.grammar.lkb.Lisp.Symbol.NIL;
import static org.lexfactor.grammar.lkb.Load.Kind.IRREGULAR_FORMS;
import static org.lexfactor.grammar.lkb.Load.Kind.LEAF_TYPES;
import static org.lexfactor.grammar.lkb.Load.Kind.LEXICAL_RULES;
import static org.lexfactor.grammar.lkb.Load.Kind.LEXICON;
import static org.lexfactor.grammar.lkb.Load.Kind.OTHER_INSTANCES;
import static org.lexfactor.grammar.lkb.Load.Kind.PHRASE_RULES;
import static org.lexfactor.grammar.lkb.Load.Kind.PREPROCESSOR;
import static org.lexfactor.grammar.lkb.Load.Kind.SUBLEXICON;
import static org.lexfactor.grammar.lkb.Load.Kind.TYPES;

import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.lexfactor.grammar.lkb.Lisp.Form;
import org.lexfactor.support.diagnostics.NearNames;
import org.lexfactor.support.names.Names;

/**
 * One of the LKB's functions that load files of a grammar.
 *
 * @param obstacle why lexfactor cannot do what it does; empty if it can
 */
record Loader(Load.Kind kind, String obstacle) {
  private static final String PATH_NOTATION =
      "reads the LKB's older path notation, and lexfactor reads only TDL";

  /** These read labels for trees, idioms, chart mapping, semantics and statistical models. */
  private static final Pattern NEEDLESS =
      Pattern.compile(
          "read-(?:(?:tdl-)?(?:parse-node|idioms)|.*-mapping|.*-filtering|mrs-rule)-file-aux"
              + "|read-(?:transfer-(?:rules|types)|vpm|semi|rmrs-.*|model|blaze)");

  private static final Map<String, Loader> ALL =
      Map.ofEntries(
          tdl("read-tdl-type-files-aux", TYPES),
          tdl("read-tdl-type-file-aux", TYPES),
          tdl("read-tdl-leaf-type-file-aux", LEAF_TYPES),
          tdl("read-cached-leaf-types-if-available", LEAF_TYPES),
          tdl("read-tdl-lex-file-aux", LEXICON),
          tdl("read-cached-lex-if-available", LEXICON),
          tdl("read-cached-sublex-if-available", SUBLEXICON),
          tdl("read-tdl-lex-rule-file-aux", LEXICAL_RULES),
          tdl("read-morph-file-aux", LEXICAL_RULES),
          tdl("read-tdl-grammar-file-aux", PHRASE_RULES),
          tdl("read-tdl-psort-file-aux", OTHER_INSTANCES),
          tdl("read-tdl-start-file-aux", OTHER_INSTANCES),
          tdl("load-irregular-spellings", IRREGULAR_FORMS),
          tdl("read-repp", PREPROCESSOR),
          tdl("read-preprocessor", PREPROCESSOR),
          tdl("x-read-preprocessor", PREPROCESSOR),
          paths("read-type-files-aux", TYPES),
          paths("read-type-file-aux", TYPES),
          paths("read-leaf-type-file-aux", LEAF_TYPES),
          paths("read-lex-file-aux", LEXICON),
          paths("read-lex-rule-file-aux", LEXICAL_RULES),
          paths("read-grammar-file-aux", PHRASE_RULES),
          entry(
              "load-lexdb-from-script",
              new Loader(
                  LEXICON,
                  "reads the lexicon from a database; export it as TDL from the LKB,"
                      + " and load that file with read-tdl-lex-file-aux")));

  private static Map.Entry<String, Loader> tdl(String name, Load.Kind kind) {
    return entry(name, new Loader(kind, ""));
  }

  private static Map.Entry<String, Loader> paths(String name, Load.Kind kind) {
    return entry(name, new Loader(kind, PATH_NOTATION));
  }

  static Optional<Loader> named(String function) {
    return Optional.ofNullable(ALL.get(function));
  }

  /** Tells whether a function is one of the LKB's that read what lexfactor has no use for. */
  static boolean isNeedless(String function) {
    return NEEDLESS.matcher(function).matches();
  }

  /** Returns the end of a message that names the loader which a misspelt name may stand for. */
  static String hint(String function) {
    return NearNames.hint(function, new TreeSet<>(ALL.keySet()));
  }

  /** Returns the {@code :id} that a call gives its file, or else the file's own name. */
  static String nameOf(Path file, Form call) {
    return call.argument(":id") instanceof Lisp.Symbol id && !id.equals(NIL)
        ? id.name().replaceFirst("^:", "")
        : Names.fold(MoreFiles.getNameWithoutExtension(file));
  }

  /** Returns the argument that names the files. A sublexicon's name comes before them. */
  Lisp files(Form call) {
    return call.get(kind == SUBLEXICON ? 2 : 1);
  }

  /** Tells whether the LKB forgets the earlier files of this kind. */
  boolean startsAfresh(Form call) {
    return switch (kind) {
      case TYPES, LEXICON, IRREGULAR_FORMS -> true;
      case LEXICAL_RULES, PHRASE_RULES -> !call.get(2).equals(NIL);
      default -> false;
    };
  }
}
