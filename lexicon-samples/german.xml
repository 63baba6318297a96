<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>A small German lexicon</title></titleStmt>
      <publicationStmt><p>A sample of lexfactor, under the MIT licence.</p></publicationStmt>
      <sourceDesc><p>Each entry holds its whole paradigm in one group.</p></sourceDesc>
    </fileDesc>
  </teiHeader>
  <text>
    <body>
      <div type="lexicon">
        <!-- The form depends on the number alone, so any case goes with either. -->
        <fs n="frau" type="noun">
          <f name="PHON">
            <vAlt n="d">
              <string>Frau</string>
              <string>Frau</string>
              <string>Frau</string>
              <string>Frau</string>
              <string>Frauen</string>
              <string>Frauen</string>
              <string>Frauen</string>
              <string>Frauen</string>
            </vAlt>
          </f>
          <f name="GEND"><symbol value="fem"/></f>
          <f name="NUM">
            <vAlt n="d">
              <symbol value="sg"/>
              <symbol value="sg"/>
              <symbol value="sg"/>
              <symbol value="sg"/>
              <symbol value="pl"/>
              <symbol value="pl"/>
              <symbol value="pl"/>
              <symbol value="pl"/>
            </vAlt>
          </f>
          <f name="CASE">
            <vAlt n="d">
              <symbol value="nom"/>
              <symbol value="gen"/>
              <symbol value="dat"/>
              <symbol value="acc"/>
              <symbol value="nom"/>
              <symbol value="gen"/>
              <symbol value="dat"/>
              <symbol value="acc"/>
            </vAlt>
          </f>
        </fs>
        <!-- The feminine singular and the plural, each nominative or accusative. -->
        <fs n="die" type="det">
          <f name="PHON"><string>die</string></f>
          <f name="AGR">
            <vAlt n="d">
              <fs>
                <f name="NUM"><symbol value="sg"/></f>
                <f name="GEND"><symbol value="fem"/></f>
              </fs>
              <fs>
                <f name="NUM"><symbol value="sg"/></f>
                <f name="GEND"><symbol value="fem"/></f>
              </fs>
              <fs>
                <f name="NUM"><symbol value="pl"/></f>
              </fs>
              <fs>
                <f name="NUM"><symbol value="pl"/></f>
              </fs>
            </vAlt>
          </f>
          <f name="CASE">
            <vAlt n="d">
              <symbol value="nom"/>
              <symbol value="acc"/>
              <symbol value="nom"/>
              <symbol value="acc"/>
            </vAlt>
          </f>
        </fs>
        <!-- Here case, number and gender depend on each other, so the group stays whole. -->
        <fs n="der" type="det">
          <f name="PHON"><string>der</string></f>
          <f name="AGR">
            <vAlt n="d">
              <fs>
                <f name="NUM"><symbol value="sg"/></f>
                <f name="GEND"><symbol value="masc"/></f>
              </fs>
              <fs>
                <f name="NUM"><symbol value="sg"/></f>
                <f name="GEND"><symbol value="fem"/></f>
              </fs>
              <fs>
                <f name="NUM"><symbol value="sg"/></f>
                <f name="GEND"><symbol value="fem"/></f>
              </fs>
              <fs>
                <f name="NUM"><symbol value="pl"/></f>
              </fs>
            </vAlt>
          </f>
          <f name="CASE">
            <vAlt n="d">
              <symbol value="nom"/>
              <symbol value="gen"/>
              <symbol value="dat"/>
              <symbol value="gen"/>
            </vAlt>
          </f>
        </fs>
        <!-- A two-way preposition: the object's case goes with the meaning, but not with its use. -->
        <fs n="über" type="prep">
          <f name="PHON"><string>über</string></f>
          <f name="MOD">
            <vAlt n="d">
              <vColl org="list"/>
              <vColl org="list"/>
              <vColl org="list">
                <symbol value="verb"/>
              </vColl>
              <vColl org="list">
                <symbol value="verb"/>
              </vColl>
            </vAlt>
          </f>
          <f name="COMPS">
            <vColl org="list">
              <fs type="noun">
                <f name="CASE">
                  <vAlt n="d">
                    <symbol value="dat"/>
                    <symbol value="acc"/>
                    <symbol value="dat"/>
                    <symbol value="acc"/>
                  </vAlt>
                </f>
                <f name="CONT"><vLabel name="ground"/></f>
              </fs>
            </vColl>
          </f>
          <f name="CONT">
            <fs>
              <f name="_and">
                <vAlt n="d">
                  <symbol value="place"/>
                  <symbol value="path"/>
                  <symbol value="place"/>
                  <symbol value="path"/>
                </vAlt>
              </f>
              <f name="GROUND"><vLabel name="ground"/></f>
            </fs>
          </f>
        </fs>
        <!-- An unnamed disjunction is a group of its own. -->
        <fs n="schlafen" type="verb">
          <f name="PHON"><string>schlafen</string></f>
          <f name="SUBJ">
            <vColl org="list">
              <fs type="noun">
                <f name="CASE"><symbol value="nom"/></f>
                <f name="NUM"><symbol value="pl"/></f>
                <f name="PER">
                  <vAlt>
                    <symbol value="first"/>
                    <symbol value="third"/>
                  </vAlt>
                </f>
              </fs>
            </vColl>
          </f>
        </fs>
      </div>
    </body>
  </text>
</TEI>
