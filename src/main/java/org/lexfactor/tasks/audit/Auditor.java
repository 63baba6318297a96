package org.lexfactor.tasks.audit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lexfactor.format.paradigm.Suspect;
import org.lexfactor.model.CheckReport;
import org.lexfactor.model.Entry;
import org.lexfactor.model.InflectionClass;
import org.lexfactor.model.InflectionClass.Member;
import org.lexfactor.model.Position;
import org.lexfactor.tasks.classes.ClassFinder;
import org.lexfactor.tasks.classes.LexemeReader;
import org.lexfactor.tasks.forms.FormColumns;
import org.lexfactor.tasks.forms.LexiconForms;

/** Holds the lexemes of the smallest classes to the large ones. */
public final class Auditor {
  /** The members that make a class a model for others. */
  private static final int LARGE = 10;

  /**
   * Among thousands of words, one slip may well be made twice. So a class of up to this size is
   * suspect too, if it differs in one cell from a class that is {@link #FAR_LARGER} times its size.
   */
  private static final int TINY = 3;

  private static final int FAR_LARGER = 100;

  /**
   * What an audit has found among the lexemes that were asked for.
   *
   * @param suspects the likeliest slips first
   * @param unlike those that are alone in their class, and near no large one
   */
  public record Result(List<Suspect> suspects, int lexemes, int unlike) {
    public List<CheckReport.Problem> problems() {
      return suspects.stream().flatMap(suspect -> suspect.problems().stream()).toList();
    }
  }

  private record Candidate(Member member, InflectionClass type) {
    boolean isAlone() {
      return type.members().size() == 1;
    }
  }

  /** A candidate, with its best fit if it has any. */
  private record Held(Candidate candidate, Optional<Model.Fit> fit) {}

  private final List<Model> all;
  private final List<Model> large;

  private Auditor(List<InflectionClass> classes) {
    all = classes.stream().map(Model::new).toList();
    large = all.stream().filter(model -> model.size() >= LARGE).toList();
  }

  /** The classes are those of the whole lexicon, whichever entries were asked for. */
  public static Result audit(LexiconForms source, FormColumns shown) {
    LexemeReader reader = new LexemeReader(source.withEntries(name -> true), shown);
    List<InflectionClass> classes = ClassFinder.find(reader);
    Auditor auditor = new Auditor(classes);
    auditor.warnIfIdle(source);
    Map<String, Entry> asked = Maps.uniqueIndex(source.entries(), Entry::name);
    List<Candidate> lexemes =
        classes.stream()
            .flatMap(type -> type.members().stream().map(member -> new Candidate(member, type)))
            .filter(one -> asked.containsKey(one.member.entry()))
            .toList();
    List<Candidate> rare =
        lexemes.stream().filter(one -> one.type.members().size() <= TINY).toList();
    source.progress().start("auditing", rare.size());
    List<Held> held = source.workers().map(rare, 1, auditor::hold, source.progress());
    List<Suspect> suspects =
        held.stream()
            .filter(one -> one.fit.isPresent() && one.fit.get().differences() > 0)
            .sorted(Comparator.comparing(one -> one.fit.orElseThrow(), Model.Fit.BEST_FIRST))
            .map(one -> suspect(one, asked, reader))
            .toList();
    long unlike = held.stream().filter(one -> one.candidate.isAlone() && one.fit.isEmpty()).count();
    return new Result(suspects, lexemes.size(), (int) unlike);
  }

  private void warnIfIdle(LexiconForms source) {
    if (large.stream().noneMatch(Model::allowsDifferences)) {
      source
          .workers()
          .warn(
              Position.NONE,
              "no class has "
                  + LARGE
                  + " members and "
                  + Model.CELLS_PER_DIFFERENCE
                  + " cells, so there is nothing to hold a lexeme to");
    }
  }

  private Held hold(Candidate candidate) {
    SetMultimap<Map<String, String>, String> forms = HashMultimap.create();
    for (InflectionClass.Cell cell : candidate.type.cells()) {
      forms.putAll(cell.features(), Model.forms(cell, candidate.member.stem()));
    }
    int least = candidate.isAlone() ? LARGE : FAR_LARGER * candidate.type.members().size();
    List<Model.Fit> fits = new ArrayList<>();
    for (Model model : large) {
      if (model.size() >= least) {
        model.fit(forms, candidate.isAlone() ? Integer.MAX_VALUE : 1).ifPresent(fits::add);
      }
    }
    if (!fits.isEmpty()) {
      // Nothing is wrong with a few forms of a paradigm that some other lexeme has in full.
      all.stream()
          .filter(model -> model.isMuchFullerThan(forms))
          .forEach(model -> model.fit(forms, 0).ifPresent(fits::add));
    }
    return new Held(candidate, fits.stream().min(Model.Fit.BEST_FIRST));
  }

  /** Reads the lemma again, since a class does not keep the places of its rows. */
  private static Suspect suspect(Held held, Map<String, Entry> entries, LexemeReader reader) {
    Entry lemma = requireNonNull(entries.get(held.candidate.member.entry()));
    return Slips.of(reader.read(lemma), held.candidate.type, held.fit.orElseThrow());
  }
}
