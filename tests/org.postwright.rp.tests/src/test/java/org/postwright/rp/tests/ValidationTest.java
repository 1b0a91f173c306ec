package org.postwright.rp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.postwright.rp.tests.Rp.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.postwright.core.Diagnostic;

class ValidationTest {
  @Test
  void aMisspeltNameIsGivenTheNearest() {
    check(
        """
        [Patterns]
        @1:#0
        "P",int : r_goto_lien
        ;         ^^^^^^^^^^^ error BADCOMMAND: did you mean r_goto_line?
        $MOVETO:#10
        "X",real : MoveEx
        ;          ^^^^^^ error BADCOMMAND: did you mean MoveX?
        "Y",reel : MoveY
        ;   ^^^^ error BADFORMAT: did you mean real?
        "Z",real,casesense : MoveZ
        ;        ^^^^^^^^^ error BADMODIF: did you mean casesens?
        $CANEDCYCLES:#20
        <^^^^^^^^^^^ error BADMAINGROUP: did you mean CANNEDCYCLES?
        "G83" : DrillCycle (pek)
        ;                   ^^^ error BADCYCLE: did you mean peck?
        [Paramters]
        <^^^^^^^^^^ error GCF_SECTION: did you mean Parameters?
        CHECK_SPINDEL=ON
        <^^^^^^^^^^^^ warning UNKNOWN_PARAMETER: did you mean CHECK_SPINDLE?
        SUBPROG_POS=BOTOM
        ;           ^^^^^ error BAD_VALUE: did you mean BOTTOM?
        [Trigonometric Functions]
        "SIN",#10 : Sin(single pre)
        ;           ^^^ error BADCOMMAND: did you mean Sine?
        [End]
        """);
  }

  @Test
  void aNameInTheWrongPlaceIsToldItsOwn() {
    check(
        """
        [Patterns]
        "G1" : MoveLinear
        <^^^ error BADMAINGROUP: in no group
        @1:#0
        "X",real : MoveX
        ;          ^^^^^ error BADCOMMANDINGROUP: move MoveX to $MOVETO
        $MOVETO:#10
        "G0" : MoveRapid
        ;      ^^^^^^^^^ error BADCOMMANDINGROUP: move it to $MOVETYPE
        "X",real : r_pos_x
        ;          ^^^^^^^ error BADCOMMANDINGROUP: move it to an @ list
        [Arithmetic Functions]
        "EQ",#5 : Equal()
        ;         ^^^^^ error BADCOMMANDINGROUP: [Boolean Functions]
        [Exclusive]
        MOVETYPE MoveRapid CoolantON
        ;                  ^^^^^^^^^ error BADCOMMANDINGROUP
        [End]
        """);
  }

  @Test
  void aBrokenLineSpoilsOnlyItself() {
    check(
        """
        [Patterns
        <^^^^^^^^ error ENDBRACKETNOTFOUND
        $MOVETO 10
        <^^^^^^^^^ error BADMAINGROUP
        $MOVETO:
        <^^^^^^ error BADDELIMITER
        "X,real : MoveX
        <^^^^^^^^^^^^^^ error NOENDQUOTES
        Y",real : MoveY
        <^ error NOBEGINQUOTES
        "Z",real MoveZ
        ;        ^^^^^ error BADDELIMITER: a colon before the keyword
        "A",real :
        <^^^^^^^^^ error BADCOMMAND
        "B",real : MoveB
        $UNSUPPORTED:#1
        "M1" : Error (ErrMsg:"no
        ;                    ^^^ error NOENDQUOTES
        "M2 : Error (ErrMsg:"no")
        <^^^^^^^^^^^^^^^^^^^^ error NOENDQUOTES
        "M3" : Error (ErrMsg:"a;b"
        ;      ^^^^^^^^^^^^^^^^^^^ error NOENDPARENTHESIS
        "M4" : Error now
        ;            ^^^ error BADDELIMITER
        Parameters]
        <^^^^^^^^^^ error BEGINBRACKETNOTFOUND
        ARC_CHECK ON
        <^^^^^^^^^^^ error BADDELIMITER: name=value
        SUBPROG_NEST=513
        ;            ^^^ error BAD_VALUE: from 0 to 512
        [End]
        """);
  }

  @Test
  void listsMustExistAndEnd() {
    check(
        """
        [Patterns]
        @1:#0
        <^ error INTERNALTABLEOVERFLOW
        "",switch@1 : r_units
        @2:#0
        @02:#0
        <^^ warning DUPLICATE: line 5
        $MOVETYPE:#1
        "G4",multi@9 : Dwell
        ;         ^^ error BADFORMAT: no list @9
        "G5",multi : Dwell
        ;    ^^^^^ error BADFORMAT: name the list
        "G6",multi@1 : Dwell
        [End]
        """);
  }

  @Test
  void aPatternThatCanNeverMatchIsNamed() {
    check(
        """
        [Patterns]
        $MOVETYPE:#100
        "G00" : MoveRapid
        "G0" : MoveRapid
        "G1" : MoveLinear
        "G01" : MoveRapid
        <^^^^ warning SHADOWED: line 5 takes it for MoveLinear
        "g1" : MoveRapid
        "G10" : MoveRapid
        $IGNORED:#1
        "T",int : Ignore
        <^^ warning SHADOWED: SelectTool
        "T",real : Ignore
        "T" : Ignore
        $TOOLCHANGE:#20
        "T",int : SelectTool
        $VARIABLES:#4
        "#",int : GetGlobalVar
        "#",int : GetLocalVar
        [Arithmetic Functions]
        "+",#5 : Add()
        "+",#5 : Subtract()
        <^^ warning SHADOWED
        [End]
        """);
  }

  @Test
  void ignoringCaseMakesMorePatternsRivals() {
    check(
        """
        [Patterns]
        $MOVETYPE:#100
        "G1" : MoveLinear
        "g1" : MoveRapid
        <^^^ warning SHADOWED
        [Parameters]
        NC_IGNORE_CASE=ON
        [End]
        """);
  }

  @Test
  void whatHasNoEffectSaysSo() {
    check(
        """
        [Patterns]
        $CANNEDCYCLES:#20
        "G5" : ArcCycle
        ;      ^^^^^^^^ warning NOT_SIMULATED
        $MOVETO:#10
        "X" : MoveX
        <^^ warning BADFORMAT: needs a number
        $MOVETYPE:#10
        "G",int : MoveLinear
        <^^ warning BADFORMAT: takes no value
        [Parameters]
        RVP_FORMAT=ASCII
        <^^^^^^^^^ warning NOT_SIMULATED
        ARC_CHECK=ON
        <^^^^^^^^ warning DUPLICATE: the later value holds
        ARC_CHECK=OFF
        [End]
        Free text: changed on Monday.
        "M8" : CoolantON
        <^^^^^^^^^^^^^^^ warning PASTENDMARK
        """);
  }

  @Test
  void aFileNeedsASectionAndAnEnd() {
    check("[Patterns]\n<^^^^^^^^^ warning GCF_EOF");
    assertEquals(
        "GCF_SECTION", Rp.LANGUAGE.load(Path.of("c.rpm"), "G0 X1.").errors().get(0).code());
    assertEquals("GCF_SECTION", Rp.LANGUAGE.load(Path.of("c.rpm"), "").errors().get(0).code());
  }

  @Test
  void theManualsOwnSpellingsAreAccepted() {
    check(
        """
        Text above the first section [even this] is free.
        [INITIALIZATIONS]
        "\\21" : space_delimiter
        [Function Groups]
        @1sorted:#0
        "Q",real : r_peek_inc
        %d , int_reg : r_peck_repeats
        $DATABASEPARATOR: #0
        \\0,null : databaseparator
        $DONOTHING:#1
        "N",int :_ignore
        $CANNEDCYCLES:#20
        "G83",multi@1,delimeters,multigstricord : _DrillCycle(peck dwll)
        "G80", : CancelCannedCycle ; a comment
        [Exculsive]
        MOVETYPE MoveLinear MoveRapid;
        [Arithmetic Functions]
        "*"#10 : Multiply()
        [parameters]
        cycle_return=init
        offset_axis=Z
        IJK_MODALITY=NON MODAL
        DECIMAL_SEPARATOR = ","
        FIRST_CODES=
        [END]
        """);
  }

  @Test
  void noDamageBringsParserJargonOrAnException() throws IOException {
    String text =
        Files.readString(Rp.LIBRARY.resolve("common/fanuc-tape.rpm"))
            .replace(
                "[End]",
                "[Exclusive]\nMOVETYPE Inches\n[Boolean Functions]\n\"OR\",#3 : Or(double in)\n[End]");
    Random random = new Random(1);
    String signs = "\"[]():;,=@$#%\\ \n\r\0x1";
    for (int round = 0; round < 300; round++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edit = 0; edit < 25; edit++) {
        int at = random.nextInt(damaged.length() - 3);
        damaged.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(signs.charAt(random.nextInt(signs.length()))));
      }
      for (Diagnostic each : Rp.LANGUAGE.load(Path.of("c.rpm"), damaged.toString()).diagnostics()) {
        assertFalse(
            each.message()
                .matches(
                    ".*(viable|mismatched|extraneous|RULE_|EValidator|does not belong here|in the middle).*"),
            each + "\n" + damaged);
      }
    }
  }
}
