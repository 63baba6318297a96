package org.lexfactor.format.data;

import java.util.Collection;
import java.util.List;
import org.lexfactor.format.tei.Addition;
import org.lexfactor.format.tei.NewDictionary;
import org.lexfactor.support.diagnostics.Warnings;

/** Writes a new TEI dictionary, with an entry for each lemma. */
final class DictionaryWriter implements FullFormWriter {
  @Override
  public String opening() {
    return NewDictionary.opening();
  }

  @Override
  public String lexeme(Collection<TaggedForm> forms) {
    if (forms.isEmpty()) {
      return "";
    }
    TaggedForm first = forms.iterator().next();
    List<Addition.Gram> partOfSpeech =
        first.grams().stream()
            .filter(gram -> gram.type().equals("pos"))
            .filter(gram -> forms.stream().allMatch(row -> row.grams().contains(gram)))
            .toList();
    return NewDictionary.entry(first.lemma(), partOfSpeech, DictionaryRows.paradigm(forms));
  }

  @Override
  public String closing(Warnings warnings) {
    return NewDictionary.closing();
  }
}
