<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>A few German words in English</title></titleStmt>
      <publicationStmt><p>A sample for lexfactor.</p></publicationStmt>
      <sourceDesc><p>Written for this sample.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <entry xml:id="buch" xml:lang="de">
        <form type="lemma"><orth>Buch</orth></form>
        <gramGrp><gram type="pos">noun</gram><gram type="gender">n</gram></gramGrp>
        <sense xml:id="buch.1">
          <cit type="translationEquivalent" xml:lang="en"><quote>book</quote></cit>
        </sense>
        <sense xml:id="buch.2">
          <usg type="domain">bookkeeping</usg>
          <cit type="translationEquivalent" xml:lang="en"><quote>ledger</quote></cit>
        </sense>
      </entry>
      <entry xml:id="katze" xml:lang="de">
        <form type="lemma"><orth>Katze</orth></form>
        <gramGrp><gram type="pos">noun</gram><gram type="gender">f</gram></gramGrp>
        <sense xml:id="katze.1">
          <cit type="translationEquivalent" xml:lang="en"><quote>cat</quote></cit>
        </sense>
      </entry>
      <!-- Two homographs, of which only the first inflects. -->
      <entry xml:id="klar" xml:lang="de">
        <form type="lemma"><orth>klar</orth></form>
        <entry xml:id="klar.adj" xml:lang="de" type="homonymicEntry">
          <gramGrp><gram type="pos">adj.</gram></gramGrp>
          <sense xml:id="klar.adj.1">
            <cit type="translationEquivalent" xml:lang="en"><quote>clear</quote></cit>
          </sense>
        </entry>
        <entry xml:id="klar.int" xml:lang="de" type="homonymicEntry">
          <gramGrp><gram type="pos">interj.</gram></gramGrp>
          <sense xml:id="klar.int.1">
            <cit type="translationEquivalent" xml:lang="en"><quote>sure</quote></cit>
          </sense>
        </entry>
      </entry>
      <entry xml:id="lesen" xml:lang="de">
        <form type="lemma"><orth>lesen</orth></form>
        <gramGrp><gram type="pos">verb</gram></gramGrp>
        <sense xml:id="lesen.1">
          <cit type="translationEquivalent" xml:lang="en"><quote>read</quote></cit>
          <cit type="example"><quote>Sie liest ein Buch.</quote></cit>
        </sense>
      </entry>
    </body>
  </text>
</TEI>
