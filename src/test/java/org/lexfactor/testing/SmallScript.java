package org.lexfactor.testing;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.lexfactor.cli.Cli;

/** An LKB script for the files of a {@link SmallGrammar}. */
public record SmallScript(SmallGrammar grammar) {
  public static final String GLOBALS =
      """
      (defparameter *toptype* '*top*)
      (defparameter *orth-path* '(stem))
      (defparameter *list-head* '(first))
      (defparameter *list-tail* '(rest))
      (defparameter *list-type* 'list)
      (defparameter *empty-list-type* 'null)
      (defparameter *deleted-daughter-features* '(ARGS))
      """;

  public static final String SCRIPT =
      """
      (lkb-load-lisp (this-directory) "globals.lsp")
      (read-tdl-type-files-aux (list (lkb-pathname (parent-directory) "types.tdl")))
      (read-tdl-lex-file-aux (lkb-pathname (parent-directory) "lexicon.tdl"))
      (read-morph-file-aux (lkb-pathname (parent-directory) "rules.tdl"))
      """;

  public SmallScript {
    grammar.file("lkb/globals.lsp", GLOBALS).file("lkb/script", SCRIPT);
  }

  public Path file() {
    return grammar.folder().resolve("lkb/script");
  }

  /** Adds forms from line 5 on. In them, {@code @name} stands for the path of a grammar's file. */
  public SmallScript then(String forms) {
    grammar.file(
        "lkb/script",
        SCRIPT + forms.replaceAll("@([\\w.]+)", "(lkb-pathname (parent-directory) \"$1\")"));
    return this;
  }

  /** Adds forms to the globals, from line 8 on. */
  public SmallScript globals(String forms) {
    grammar.file("lkb/globals.lsp", GLOBALS + forms);
    return this;
  }

  public Cli run(String command, Object... options) {
    return Cli.run(Stream.concat(Stream.of(command, file()), Stream.of(options)).toArray());
  }
}
