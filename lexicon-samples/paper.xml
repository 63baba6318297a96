<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Abstract examples of dependent disjunctions</title></titleStmt>
      <publicationStmt><p>A sample of lexfactor, under the MIT licence.</p></publicationStmt>
      <sourceDesc><p>Griffith (1996). A final 2 stands for the paper's prime.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="lexicon">
        <!-- Section 2: two independent disjunctions, 4 = 2 × 2. -->
        <fs n="independent">
          <f name="A">
            <vAlt n="d">
              <symbol value="phi"/>
              <symbol value="phi"/>
              <symbol value="phi2"/>
              <symbol value="phi2"/>
            </vAlt>
          </f>
          <f name="B">
            <vAlt n="d">
              <symbol value="psi"/>
              <symbol value="psi2"/>
              <symbol value="psi"/>
              <symbol value="psi2"/>
            </vAlt>
          </f>
        </fs>
        <!-- Section 4: three cases, which cannot be split. -->
        <fs n="dependent">
          <f name="A">
            <vAlt n="d">
              <symbol value="phi"/>
              <symbol value="phi"/>
              <symbol value="phi2"/>
            </vAlt>
          </f>
          <f name="B">
            <vAlt n="d">
              <symbol value="psi"/>
              <symbol value="psi2"/>
              <symbol value="psi2"/>
            </vAlt>
          </f>
        </fs>
        <!-- Section 5: B is independent of A and C, 6 = 3 × 2. -->
        <fs n="confinement">
          <f name="A">
            <vAlt n="d">
              <symbol value="phi"/>
              <symbol value="phi"/>
              <symbol value="phi"/>
              <symbol value="phi"/>
              <symbol value="phi2"/>
              <symbol value="phi2"/>
            </vAlt>
          </f>
          <f name="B">
            <vAlt n="d">
              <symbol value="psi"/>
              <symbol value="psi2"/>
              <symbol value="psi"/>
              <symbol value="psi2"/>
              <symbol value="psi"/>
              <symbol value="psi2"/>
            </vAlt>
          </f>
          <f name="C">
            <vAlt n="d">
              <symbol value="chi"/>
              <symbol value="chi"/>
              <symbol value="chi2"/>
              <symbol value="chi2"/>
              <symbol value="chi2"/>
              <symbol value="chi2"/>
            </vAlt>
          </f>
        </fs>
      </div>
    </body>
  </text>
</TEI>
