package org.lexfactor.format.data;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The dimensions of the UniMorph schema (Sylak-Glassman 2016), with the later additions. */
public final class UniMorphSchema {
  private static final Map<String, Pattern> DIMENSIONS =
      ImmutableMap.<String, String>builder()
          .put(
              "POS",
              "N|PROPN|ADJ|PRO|CLF|ART|DET|V|ADV|AUX|ADP|COMP|CONJ|NUM|PART|INTJ|V\\.[A-Z.]+")
          .put("AKTIONSART", "STAT|DYN|TEL|ATEL|PCT|DUR|ACH|ACCMP|SEMEL|ACTY")
          .put("ANIMACY", "ANIM|INAN|HUM|NHUM")
          .put("ARGUMENT", "(ARG)?(NO|AC|AB|ER|DA|BE)[1-3]\\w*")
          .put("ASPECT", "IPFV|PFV|PRF|PROG|PROSP|ITER|HAB")
          .put(
              "CASE",
              "NOM|ACC|ERG|ABS|NOMS|DAT|BEN|PRP|GEN|REL|PRT|INS|COM|VOC|COMPV|EQTV|PRIV|PROPR|AVR|FRML|TRANS|BYWAY"
                  + "|LOC|INTER|AT|POST|IN|CIRC|ANTE|APUD|ON|ONHR|ONVR|SUB|REM|PRX|ESS|ALL|ABL|APPRX|TERM|PROL|VERS")
          .put("COMPARISON", "CMPR|SPRL|AB|RL|EQT")
          .put("DEFINITENESS", "INDF|NDEF|DEF|SPEC|NSPEC")
          .put("DEIXIS", "PROX|MED|REMT|REF1|REF2|NOREF|PHOR|VIS|NVIS|ABV|EVEN|BEL")
          .put("EVIDENTIALITY", "FH|DRCT|SEN|VISU|NVSEN|AUD|NFH|QUOT|RPRT|HRSY|INFER|ASSUM")
          .put("FINITENESS", "FIN|NFIN")
          .put("GENDER", "MASC|FEM|NEUT|NAKH\\d|BANTU?\\d+")
          .put("INFORMATION-STRUCTURE", "TOP|FOC")
          .put("INTERROGATIVITY", "DECL|INT")
          .put("LGSPEC", "LGSPEC\\w*")
          .put(
              "MOOD",
              "IND|SBJV|REAL|IRR|AUPRP|AUNPRP|IMP|COND|PURP|INTEN|POT|LKLY|ADM|OBLIG|DEB|PERM|DED|SIM|OPT")
          .put("NUMBER", "SG|DU|TRI|PAUC|GPAUC|GRPAUC|PL|GRPL|INVN")
          .put("PERSON", "[0-4]|INCL|EXCL|PROXI|OBVI?")
          .put("POLARITY", "POS|NEG")
          .put(
              "POLITENESS",
              "INFM|FORM|ELEV|HUMB|POL|MPOL|AVOID|LOW|HIGH|STELE?V|STSUPR|LIT|FOREG|COL")
          .put("POSSESSION", "ALN|NALN|PSS\\w+")
          .put("SWITCH-REFERENCE", "SS|SSADV|DS|DSADV|OR|SIMMA|SEQMA|LOG")
          .put("TENSE", "PRS|PST|FUT|NFUT|IMMED|HOD|1DAY|RCT|RMT")
          .put("VALENCY", "IMPRS|INTR|TR|DITR|REFL|RECP|CAUS|APPL")
          .put("VOICE", "ACT|MID|PASS|ANTIP|DIR|INV|AGFOC|PFOC|LFOC|BFOC|ACFOC|IFOC|CFOC")
          .buildOrThrow()
          .entrySet()
          .stream()
          .collect(
              ImmutableMap.toImmutableMap(
                  Map.Entry::getKey,
                  one -> Pattern.compile(one.getValue(), Pattern.CASE_INSENSITIVE)));

  private UniMorphSchema() {}

  /** Returns the dimension that some values all have. One may join several, as IN+ABL does. */
  static Optional<String> dimension(List<String> values) {
    List<String> parts = values.stream().flatMap(Splitter.on('+')::splitToStream).toList();
    return DIMENSIONS.entrySet().stream()
        .filter(dimension -> parts.stream().allMatch(dimension.getValue().asMatchPredicate()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Sorts the values of one dimension as grammars do, with SG before PL. Values that the schema
   * lacks follow in their order, and those of several dimensions stay as they are.
   */
  public static List<String> inUsualOrder(List<String> values) {
    List<String> known =
        values.stream().filter(value -> dimension(List.of(value)).isPresent()).toList();
    Pattern dimension = DIMENSIONS.get(dimension(known).orElse(""));
    if (dimension == null) {
      return values;
    }
    List<Pattern> names =
        Brackets.splitOutside(dimension.pattern(), '|').stream()
            .map(name -> Pattern.compile(name + "(\\+.*)?", Pattern.CASE_INSENSITIVE))
            .toList();
    Comparator<String> usual =
        Comparator.<String>comparingInt(
                value -> Iterables.indexOf(names, name -> name.matcher(value).matches()))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());
    return Stream.concat(known.stream().sorted(usual), values.stream()).distinct().toList();
  }
}
