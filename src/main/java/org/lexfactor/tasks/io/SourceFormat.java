package org.lexfactor.tasks.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lexfactor.format.Input;
import org.lexfactor.format.data.DataDetector;
import org.lexfactor.format.table.TableReader;
import org.lexfactor.format.tei.DictionaryReader;
import org.lexfactor.model.DataFormat;
import org.lexfactor.model.Format;
import org.lexfactor.support.diagnostics.Warnings;

/**
 * What a user has said of a lexicon's format. At most one of the two is not null.
 *
 * @param isFirm false if it may have been meant for another file of the same run
 * @param keepsDocuments whether a TEI dictionary is only its feature structures, unless it is named
 */
public record SourceFormat(
    @Nullable Format format, @Nullable DataFormat data, boolean isFirm, boolean keepsDocuments) {
  public static final SourceFormat UNKNOWN = new SourceFormat(null, null, true, false);

  /** The kinds of data that have more than sentences. */
  public static final Set<DataFormat> FULL_FORMS =
      Sets.immutableEnumSet(EnumSet.complementOf(EnumSet.of(DataFormat.TEXT, DataFormat.ITEM)));

  public static SourceFormat of(Format format) {
    return new SourceFormat(format, null, true, false);
  }

  public static SourceFormat of(DataFormat data) {
    checkArgument(FULL_FORMS.contains(data), "sentences are no lexicon");
    return new SourceFormat(null, data, true, false);
  }

  public SourceFormat forOneOfSeveral() {
    return new SourceFormat(format, data, false, keepsDocuments);
  }

  public SourceFormat keepingDocuments() {
    return new SourceFormat(format, data, isFirm, true);
  }

  /**
   * Tells whether a file that may also be a saved table is meant as a lexicon.
   *
   * @param named the kind that the user has given to some file of the run
   */
  public static boolean isPlainlyALexicon(Input input, @Nullable DataFormat named) {
    Optional<DataFormat> rows = DataDetector.ofRows(input);
    boolean hasEntries =
        DataDetector.isTdl(input)
            || Formats.detect(input) == Format.ALE
            || (DataDetector.isXml(input) && named != DataFormat.DICTIONARY);
    if (input.name().matches("(?is).*\\.tdl(\\.gz)?")) {
      return true;
    }
    if (named != null) {
      return FULL_FORMS.contains(named) && rows.isEmpty() && hasEntries;
    }
    return TableReader.headerLine(input).orElse(Integer.MAX_VALUE) > 1
        && (hasEntries
            || rows.filter(kind -> kind != DataFormat.TABLE)
                .filter(FULL_FORMS::contains)
                .isPresent());
  }

  /** Returns the kind of full-form lexicon that a file is, if any. It may read an XML file. */
  @Nullable DataFormat fullFormsOf(Input input, Warnings warnings) {
    if (format != null || (data != null && isFirm)) {
      return data;
    }
    if (DataDetector.isXml(input)) {
      boolean isNamed = data == DataFormat.DICTIONARY;
      return (isNamed || !keepsDocuments)
              && DictionaryReader.isDictionary(input, !isNamed, warnings)
          ? DataFormat.DICTIONARY
          : null;
    }
    if (Formats.detect(input) == Format.ALE || DataDetector.isTdl(input)) {
      return null;
    }
    return data != null
        ? data
        : DataDetector.ofRows(input).filter(FULL_FORMS::contains).orElse(null);
  }
}
