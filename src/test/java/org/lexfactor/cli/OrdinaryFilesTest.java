package org.lexfactor.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really save them give the same result as clean ones. */
class OrdinaryFilesTest {
  private static final String TEXT =
      "; Käse\nkäse := [ A %d( \"ä\", \"ä\", b, b ),\n B %d( x, y, x, y ) ].\n";
  private static final String MODULAR = "; Käse\nkäse := [ A %d1( \"ä\", b ),\n B %d2( x, y ) ].\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, ''",
    "UTF-16LE, true, ''",
    "UTF-16BE, true, ''",
    "UTF-16LE, false, ''",
    "UTF-16BE, false, ''",
    "UTF-32LE, true, ''",
    "ISO-8859-1, false, ';;; -*- Mode: TDL; Coding: iso-latin-1-unix -*-'",
    "ISO-8859-1, false, ';;; -*- coding: iso-8859-1-*-'",
    "windows-1252, false, '; coding: cp1252'",
    "UTF-16LE, true, '; coding: utf-8'"
  })
  void anEncodingIsReadAndKept(String encoding, boolean mark, String comment) {
    Charset charset = Charset.forName(encoding);
    String head = (mark ? "\uFEFF" : "") + comment + "\n";
    byte[] file = (head + TEXT).getBytes(charset);
    assertThat(Cli.pipe(file, "modularize").bytes()).isEqualTo((head + MODULAR).getBytes(charset));
    assertThat(Cli.pipe(file, "expand").ok()).isEqualTo(Cli.pipe(TEXT, "expand").ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void lineEndsAreKept(String end) {
    assertThat(Cli.pipe(TEXT.strip().replace("\n", end), "modularize").ok())
        .isEqualTo(MODULAR.strip().replace("\n", end));
  }

  @Test
  void anUndeclaredEncodingIsNeverGuessed() {
    byte[] file = TEXT.getBytes(ISO_8859_1);
    assertThat(Cli.pipe(file, "modularize").refusal())
        .contains("<stdin>:1:4: byte 0xE4", "--encoding");
    assertThat(Cli.pipe(file, "modularize", "--encoding", "latin-1").bytes())
        .isEqualTo(MODULAR.getBytes(ISO_8859_1));
  }

  @Test
  void aCommentAboutEncodingDeclaresNone() {
    assertThat(Cli.pipe("; Argument coding: ergative\nx := a.", "convert").ok())
        .isEqualTo("x := a.\n\n");
  }

  @Test
  void keywordsIgnoreCase() {
    assertThat(
            Cli.pipe(
                    ":BEGIN :Instance :STATUS Lex-Rule. %(LETTER-SET (!a b)) x := %SUFFIX (* s) t. :END :INSTANCE.",
                    "convert")
                .ok())
        .contains("%suffix (* s)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"modularize", "convert", "pack", "expand", "explain"})
  void anEmptyFileIsAnEmptyLexicon(String command) {
    assertThat(Cli.pipe("", command).ok()).isEmpty();
  }

  @Test
  void aTruncatedArchiveIsRefused() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(TEXT.repeat(1000).getBytes(UTF_8));
    }
    assertThat(Cli.pipe(Arrays.copyOf(zipped.toByteArray(), zipped.size() - 20), "stats").refusal())
        .contains("cannot read");
  }
}
