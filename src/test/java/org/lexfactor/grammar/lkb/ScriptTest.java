package org.lexfactor.grammar.lkb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lexfactor.cli.Cli;
import org.lexfactor.testing.SmallGrammar;
import org.lexfactor.testing.SmallScript;

/** Which files a script loads. Where the LKB forgets a file, that was seen by running it. */
class ScriptTest {
  private static final String MORE = "(read-cached-sublex-if-available \"more\" (list @more.tdl))";

  @TempDir Path folder;
  private SmallGrammar grammar;
  private SmallScript script;

  @BeforeEach
  void write() {
    grammar = new SmallGrammar(folder).file("more.tdl", "cat := word & [ STEM < \"cat\" > ].");
    script = new SmallScript(grammar);
  }

  static List<String> spellings(Cli result) {
    return result.ok().lines().skip(1).map(row -> row.substring(0, row.indexOf('\t'))).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MORE",
        "(time (progn MORE))",
        "#+:mrs MORE",
        "#+(not :null) MORE",
        "(read-cached-sublex-if-available \"\" (namestring (merge-pathnames \"more.tdl\" \"../types.tdl\")))",
        "(read-cached-sublex-if-available \"\" (lkb-pathname (this-directory) (concatenate 'string \"../\" \"more.tdl\")))",
        "#-(or :null nil) MORE",
        "#+(or :lkb :whatever) MORE",
        "(pushnew :big *features*) #+:big MORE",
        "(defvar *big* t) (when (and *big* (not nil)) MORE)",
        "(setf *dialect* :north) (when (eq *dialect* :north) MORE)",
        "(read-cached-sublex-if-available \"\" (merge-pathnames \"more\" @types.tdl))",
        "(defvar *big*) (defvar *big* t) (when (and (boundp '*big*) *big*) MORE)",
        "(setq a t) (let ((a nil) (b a)) (when b MORE))",
        "#+:mrs #+:null 1 MORE",
        "(if nil (load-lexdb-from-script) MORE)",
        "(if (and (boundp '*lexdb-params*) *lexdb-params*) (load-lexdb-from-script) MORE)",
        "(cond ((probe-file @less.tdl) (error \"no\")) ((probe-file @more.tdl) MORE))",
        "(unless (lkb-version-after-p \"2006\") (error \"old\")) MORE)",
        "(format t \"(~a\\\"\" #\\( '|a ) b| #'car `(,a ,@ b) #(1 2)) #| #| ( |# |# MORE ; (",
        "(LKB::READ-CACHED-SUBLEX-IF-AVAILABLE \"\" (list #+:null @less.tdl @more.tdl))",
        "(let* ((name (concatenate 'string \"mo\" \"re.tdl\"))) (read-cached-sublex-if-available"
            + " \"\" (lkb-pathname (parent-directory \"/lkb/..\") name)))",
        "(read-cached-sublex-if-available \"\" (merge-pathnames (make-pathname :name \"../more\""
            + " :type \"tdl\") (make-pathname :directory (pathname-directory *load-truename*))))",
        "(read-cached-sublex-if-available \"\" '(\"../more.tdl\"))"
      })
  void whatFollowsFromTheTextIsLoadedWithoutAWord(String forms) {
    Cli result = script.then(forms.replace("MORE", MORE)).run("forms");
    assertThat(spellings(result)).containsExactly("dog", "dogs", "cat", "cats");
    assertThat(result.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#+:null MORE",
        "#+(not :mrs) MORE",
        "#+(and :null :whatever) MORE",
        "#+:null #+:null 1 MORE",
        "(eval-when (:compile-toplevel) MORE)",
        "; MORE",
        "#| MORE |#",
        "'MORE",
        "(when (probe-file @less.tdl) MORE)",
        "(defun never-called () MORE)",
        "(let ((*orth-path* '(other))) (print 1))",
        "(if (eq (length *last-parses*) 1) (setf *last-parses* '(\"a\")))",
        "#+:tsdb (tsdb::read-model @model.mem)",
        "(read-tdl-parse-node-file-aux @more.tdl) (mt:read-vpm @more.tdl :semi)",
        "(defun size (file) (print file)) (size @more.tdl)",
        "(with-open-file (out @more.tdl :direction :output) (print 1 out))",
        "(format t \"loading less.tdl\") (ensure-directories-exist (this-directory))",
        "(setf *punctuation-characters* '(#\\! #+:ics #\\black_circle))",
        "(setf mrs::*orth-path* '(other)) (in-package :mrs) (defparameter *toptype* 'other)",
        "(lkb-load-lisp (this-directory) \"absent.lsp\" t)"
      })
  void whatMakesNoDifferenceIsPassedOverWithoutAWord(String forms) {
    Cli result = script.then(forms.replace("MORE", MORE)).run("forms");
    assertThat(spellings(result)).containsExactly("dog", "dogs");
    assertThat(result.err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `#+:big MORE`                         | 2 | can decide #+:big, so it is taken not to hold
          `#-:small MORE`                       | 4 | can decide #-:small, so it is taken to hold
          (when *big* MORE)                     | 2 | can decide *big*, so it is taken not to hold
          (unless (small-p) MORE)               | 4 | can decide (small-p), so it is taken not to hold
          (and (big-p) MORE)                    | 2 | can decide (big-p)
          (when (x) (setf *orth-path* '(orth))) | 2 | can decide (x)
          (when (and (x) (y)) MORE)             | 2 | can decide (x)
          `#+:a (progn #+:b MORE)`              | 2 | can decide #+:a
          `#+:a (setf x t) #-:a (setf x nil) (when x MORE)` | 2 | can decide #-:a
          (setf x nil y nil) (when (a) (setf x t)) (when (b) (setf y t)) (when (and x y) MORE) | 2 | can decide (a)
          (setf x nil) (defun on () (setf x t)) (on) (when x MORE) | 2 | can decide x
          (setq a nil) (multiple-value-setq (a) (values t)) (when a MORE) | 2 | can decide a
          `(push :s *features*) (setf *features* (remove :s *features*)) #+:s MORE` | 2 | decide #+:s
          (defvar *x*) (when (boundp '*x*) MORE) | 2 | can decide (boundp (quote *x*))
          (defvar *x*) (unless (boundp '*x*) MORE) | 4 | can decide (boundp (quote *x*))
          (setf *x* 1) (makunbound '*x*) (when (boundp '*x*) MORE) | 2 | can decide (boundp
          (dolist (y nil) (setf *x* y)) (when (boundp '*x*) MORE) | 2 | can decide (boundp
          (load-irregular-spelings @more.tdl)   | 2 | skips it; did you mean load-irregular-spellings?
          (read-words (list @absent.tdl))       | 2 | absent.tdl, but lexfactor does not know the call
          (read-words "../more.tdl")            | 2 | more.tdl, but lexfactor does not know the call
          (let ((f @more.tdl)) (read-words f))  | 2 | more.tdl, but lexfactor does not know the call
          (dolist (x '(1)) MORE)                | 2 | this dolist may load files
          (defun more () MORE) (more)           | 2 | this more may load files
          (load (somewhere))                    | 2 | whatever it sets is missing
          (load @absent.lsp)                    | 2 | absent.lsp, so whatever it sets is missing
          (setf *lexdb-params* '(:db)) (if *lexdb-params* nil MORE) | 4 | database is not read
          """)
  void whatOnlyLispCouldTellGetsAWarning(String forms, int rows, String warning) {
    Cli result = script.then(forms.replace("MORE", MORE)).run("forms");
    assertThat(spellings(result)).hasSize(rows);
    assertThat(result.err()).contains("script:5:", warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (read-lex-file-aux @more.tdl)         | script:5:1: read-lex-file-aux reads the LKB's older path
          (load-lexdb-from-script)              | script:5:1: load-lexdb-from-script reads the lexicon from
          (read-morph-file-aux (variant))       | script:5:1: only running the Lisp could tell which file
          (setf *orth-path* (path))             | script:5:1: only running the Lisp could tell the value
          (pop *deleted-daughter-features*)     | script:5:1: only running the Lisp could tell the value
          (setf (car *orth-path*) 'phon)        | script:5:1: only running the Lisp could tell the value
          (setf f @more.tdl) (case 1 (1 (setf f 2))) (read-morph-file-aux f) | could tell which file
          (setf *orth-path* '(phon))            | script:5:1: *orth-path*: the feature PHON is not defined
          (setf *orth-path* nil)                | script:5:1: *orth-path* must name a feature
          (setf *list-head* '(a b))             | script:5:1: *list-head* must be one name
          (setf *morph-option* :distinct-mphon) | script:5:1: with :distinct-mphon the affixes stand in
          (read-morph-file-aux @absent.tdl)     | script:5:1: cannot read
          (load *load-truename*)                | script:5:1: the includes form a loop
          (progn (print 1)                      | script:5:1: this parenthesis is never closed
          (print "a)                            | script:5:8: this " is never closed
          """)
  void whatCannotBeLoadedIsRefusedAtItsPlace(String forms, String message) {
    assertThat(script.then(forms).run("forms").refusal()).contains(message);
  }

  @Test
  void aSecondLexiconReplacesTheFirst() {
    Cli result = script.then("(read-tdl-lex-file-aux @more.tdl)").run("forms");
    assertThat(spellings(result)).containsExactly("cat", "cats");
    assertThat(result.err()).contains("script:5:1: warning: as in the LKB, this replaces", ":3:1");
  }

  @Test
  void rulesAddUpUnlessTheScriptSaysToOverwriteThem() {
    grammar.file("more.tdl", "en := %suffix (* en) plural.");
    assertThat(spellings(script.then("(read-tdl-lex-rule-file-aux @more.tdl)").run("forms")))
        .containsExactly("dog", "dogs", "dogen");
    assertThat(spellings(script.then("(read-tdl-lex-rule-file-aux @more.tdl t)").run("forms")))
        .containsExactly("dog", "dogen");
  }

  @Test
  void theMainLexiconWinsOverASublexicon() {
    grammar.file("more.tdl", "dog := word & [ STEM < \"hound\" > ].");
    Cli result = script.then(MORE).run("forms");
    assertThat(spellings(result)).containsExactly("dog", "dogs");
    assertThat(result.err()).contains("lexicon.tdl:1:1: warning: dog replaces its definition at");
  }

  @Test
  void aFolderStandsForItsScriptOnlyWithoutAConfiguration() throws IOException {
    script.then(MORE);
    assertThat(spellings(Cli.run("forms", folder))).hasSize(2);
    assertThat(spellings(Cli.run("forms", folder.resolve("lkb")))).hasSize(4);
    Files.delete(folder.resolve("ace/config.tdl"));
    assertThat(spellings(Cli.run("forms", folder))).hasSize(4);
  }

  @Test
  void aScriptIsFoundBehindLongComments() throws IOException {
    grammar.file("lkb/script", "; The licence.\n".repeat(1000) + SmallScript.SCRIPT);
    Files.delete(folder.resolve("ace/config.tdl"));
    assertThat(Cli.run("diff", script.file(), script.file()).err()).contains("0 changed");
    Files.move(folder.resolve("lkb"), folder.resolve("system"));
    assertThat(spellings(Cli.run("forms", folder))).containsExactly("dog", "dogs");
  }

  @Test
  void aConfigurationFurtherDownIsNotLoadedInSilence() throws IOException {
    Files.delete(folder.resolve("ace/config.tdl"));
    new SmallGrammar(folder.resolve("old"));
    assertThat(Cli.run("forms", folder).err()).contains("for that, name " + script.file());
  }

  @Test
  void onlyLoadAddsAnExtension() {
    grammar.file("lkb/x.lsp", MORE.replace("@more.tdl", "\"../more.tdl\""));
    assertThat(spellings(script.then("(load \"x\")").run("forms"))).hasSize(4);
    assertThat(spellings(script.then("(lkb-load-lisp (this-directory) \"x\" t)").run("forms")))
        .hasSize(2);
  }

  @Test
  void aLinkToAScriptLoadsTheFilesBesideTheScript(@TempDir Path elsewhere) throws IOException {
    Path link = Files.createSymbolicLink(elsewhere.resolve("mine"), script.file());
    assertThat(spellings(Cli.run("forms", link))).containsExactly("dog", "dogs");
  }

  @Test
  void otherLispIsRefusedWithTheScriptNearby() {
    assertThat(Cli.run("forms", folder.resolve("lkb/globals.lsp")).refusal())
        .contains("this Lisp loads no types; name " + script.file());
    assertThat(Cli.run("stats", script.file()).refusal()).contains("grammar, not a lexicon");
    grammar.file("lkb/script", "");
    assertThat(script.run("forms").refusal()).contains("an LKB script names their files in");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lkb/script",
        "lkb/globals.lsp",
        "types.tdl",
        "more.tdl",
        "lkb/x.lsp",
        "etc/y.vpm",
        "z.tdl"
      })
  void noFileThatAScriptNamesIsOverwritten(String name) throws IOException {
    grammar.file("lkb/x.lsp", "(read-vpm (merge-pathnames \"y.vpm\" (parent-directory \"etc\")))");
    grammar.file("etc/y.vpm", "a <> b");
    grammar.file("z.tdl", "z := sign.");
    script.then(
        """
        (dolist (f '("more.tdl" "x.lsp")) (use f))
        (use (lkb-pathname (parent-directory) (concatenate 'string "z" ".tdl")))
        """);
    String before = Files.readString(folder.resolve(name));
    script.run("compile", "--to=tdl", "-o", folder.resolve(name)).refusal();
    assertThat(folder.resolve(name)).hasContent(before);
  }

  @Test
  void asTypesAScriptNeedsNothingElseToBeInOrder() {
    script.then("(load-lexdb-from-script) (read-morph-file-aux @absent.tdl)");
    assertThat(Cli.pipe("x := word.", "expand", "--types", script.file()).ok())
        .contains("STAGE bare");
  }

  @Test
  void anExportNamesTheConfigurationThatItNeeds() {
    Path out = folder.resolve("out");
    assertThat(script.run("export", "-o", out).refusal())
        .contains("needs an ACE configuration", "name " + folder.resolve("ace/config.tdl"));
    assertThat(out).doesNotExist();
  }
}
