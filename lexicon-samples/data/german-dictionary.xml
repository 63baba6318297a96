<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Two German nouns</title></titleStmt>
      <publicationStmt><p>A sample for lexfactor.</p></publicationStmt>
      <sourceDesc><p>Written for this sample.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <entry xml:id="kind" xml:lang="de">
        <form type="lemma"><orth>Kind</orth></form>
        <gramGrp>
          <gram type="pos">noun</gram>
          <gram type="gender">neut</gram>
          <gram type="number">sg</gram>
        </gramGrp>
        <form type="paradigm">
          <gramGrp><gram type="number">pl</gram></gramGrp>
          <form type="inflected">
            <orth>Kinder</orth>
            <gramGrp><gram type="case">nom/gen/acc</gram></gramGrp>
          </form>
          <form type="inflected">
            <orth>Kindern</orth>
            <gramGrp><gram type="case">dat</gram></gramGrp>
          </form>
        </form>
        <sense>
          <cit type="translationEquivalent" xml:lang="en"><form><orth>child</orth></form></cit>
        </sense>
      </entry>
      <entry xml:id="frau" xml:lang="de">
        <form type="lemma"><orth>Frau</orth></form>
        <gramGrp>
          <gram type="pos">noun</gram>
          <gram type="gender">fem</gram>
          <gram type="number">sg</gram>
        </gramGrp>
        <form type="paradigm">
          <gramGrp><gram type="number">pl</gram></gramGrp>
          <form type="inflected">
            <orth>Frauen</orth>
            <gramGrp><gram type="case">nom/gen/acc</gram></gramGrp>
          </form>
          <form type="inflected">
            <orth>Frauen</orth>
            <gramGrp><gram type="case">dat</gram></gramGrp>
          </form>
        </form>
        <sense>
          <cit type="translationEquivalent" xml:lang="en"><form><orth>woman</orth></form></cit>
        </sense>
      </entry>
    </body>
  </text>
</TEI>
