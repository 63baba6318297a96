<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>The German verb "lieben"</title></titleStmt>
      <publicationStmt><p>A sample of lexfactor, under the MIT licence.</p></publicationStmt>
      <sourceDesc><p>Griffith (1996), section 2.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="lexicon">
        <!-- The four cases of d are the base entry, Complement Extraction,
             Finitivization, and both rules together. -->
        <fs n="lieben">
          <f name="PHON">
            <vAlt n="d">
              <string>lieben</string>
              <string>lieben</string>
              <string>liebt</string>
              <string>liebt</string>
            </vAlt>
          </f>
          <f name="VFORM">
            <vAlt n="d">
              <symbol value="bse"/>
              <symbol value="bse"/>
              <symbol value="fin"/>
              <symbol value="fin"/>
            </vAlt>
          </f>
          <f name="SUBJ"><vLabel name="1"/></f>
          <f name="COMPS">
            <vAlt n="d">
              <vColl org="list">
                <fs>
                  <f name="VFORM"><symbol value="bse"/></f>
                  <f name="CONT"><vLabel name="2"/></f>
                </fs>
              </vColl>
              <vColl org="list"/>
              <vColl org="list"/>
              <vColl org="list">
                <fs>
                  <f name="VFORM"><symbol value="bse"/></f>
                  <f name="CONT"><vLabel name="2"/></f>
                </fs>
              </vColl>
            </vAlt>
          </f>
          <f name="CONT">
            <fs type="lieben">
              <f name="ARG1"><vLabel name="1"/></f>
              <f name="ARG2"><vLabel name="2"/></f>
            </fs>
          </f>
          <f name="SLASH">
            <vAlt n="d">
              <vColl org="list"/>
              <vColl org="list">
                <fs>
                  <f name="VFORM"><symbol value="bse"/></f>
                  <f name="CONT"><vLabel name="2"/></f>
                </fs>
              </vColl>
              <vColl org="list">
                <fs>
                  <f name="VFORM"><symbol value="bse"/></f>
                  <f name="CONT"><vLabel name="2"/></f>
                </fs>
              </vColl>
              <vColl org="list"/>
            </vAlt>
          </f>
        </fs>
      </div>
    </body>
  </text>
</TEI>
