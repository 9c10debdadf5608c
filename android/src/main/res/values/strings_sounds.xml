<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="sounds">Sounds</string>
    <string name="keep_on_palette">Keep %s on the palette</string>
    <string name="family_keys">Pianos</string>
    <string name="family_plucked">Plucked</string>
    <string name="family_bowed">Bowed</string>
    <string name="family_blown">Blown and held</string>
    <string name="family_struck">Bells and drums</string>

    <!-- Numbered notation -->
    <string name="notation">Notes as numbers</string>
    <string name="notation_example">1=C 4/4\n1 1 5 5 | 6 6 5 - |</string>
    <string name="notation_add">Add to the painting</string>
    <string name="notation_show">Write my notes</string>
    <string name="notation_clear">Clear</string>
    <string name="notation_cleared">The text is cleared.</string>
    <string name="notation_help">1 to 7 are do to ti, and 0 is a rest. Put a space between notes.\n1 -\u2003two beats\nq1\u2003half a beat, and s1 a quarter\n1.\u2003half as long again\n1\'\u2003an octave up, and 1, down\n#4\u2003sharp, and b7 flat\n135\u2003a chord\n1=D\u2003the key, and 4=90 the tempo</string>
    <string name="setting_row_names">Names of the rows</string>
    <string name="row_letters">C D E</string>
    <string name="row_syllables">do re mi</string>
    <string name="row_numbers">1 2 3</string>
</resources>
