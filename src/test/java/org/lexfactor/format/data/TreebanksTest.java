package org.lexfactor.format.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lexfactor.format.data.Meanings.assertMeans;

import org.junit.jupiter.api.Test;

/** What the guidelines of Universal Dependencies say about mistakes in the text. */
class TreebanksTest {
  private static String conllu(String withSpaces) {
    return withSpaces.replace(' ', '\t');
  }

  @Test
  void aTypoIsReadAsItsCorrectionWithTheCorrectedFeatures() {
    String treebank =
        """
        1 dgos dog NOUN _ Number=Plur|Typo=Yes 2 nsubj _ CorrectForm=dogs|CorrectSpaceAfter=Yes
        2 barks bark VERB _ Number=Sing|Person=3|Typo=Yes 0 root _ CorrectForm=bark|CorrectNumber=Plur|CorrectPerson=_
        3 lowd loud ADV _ Degree=Pos 2 advmod _ CorrectForm=loud|CorrectDegree=none|Correction=x
        4 Sept. September PROPN _ Abbr=Yes 2 obl _ CorrectForm=September
        """;
    String meaning =
        """
        dog := [ FORM "dogs", UPOS noun, NUMBER plur ].
        bark := [ FORM "bark", UPOS verb, NUMBER plur ].
        loud := [ FORM "loud", UPOS adv ].
        September := [ FORM "Sept.", UPOS propn, ABBR yes ].
        """;
    assertThat(assertMeans(conllu(treebank), meaning))
        .contains("<stdin>:1:1: warning: read the CorrectForm of 3 words");
  }

  @Test
  void aMistakeWithoutACorrectionIsPassedOverAndCounted() {
    String treebank =
        """
        1 over overnight ADV _ _ 0 root _ _
        2 night _ X _ _ 1 goeswith _ _
        3 teh the DET _ Typo=Yes 1 det _ _
        4 the the DET _ Typo=Yes 3 reparandum _ CorrectForm=_

        1 dogs dog NOUN _ _ 0 root _ _
        2 with without ADP _ Typo=Yes 1 case _ CorrectForm=without
        3 out _ X _ _ 2 goeswith _ _
        """;
    String meaning =
        "dog := [ FORM \"dogs\", UPOS noun ]. without := [ FORM \"without\", UPOS adp ].";
    assertThat(assertMeans(conllu(treebank), meaning))
        .contains("<stdin>:1:1: warning: passed over 3 words with Typo=Yes or goeswith");
  }
}
