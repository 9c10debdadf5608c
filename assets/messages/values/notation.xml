<?xml version="1.0" encoding="utf-8"?>
<!-- Numbered notation that cannot be read, or cannot hold a piece. -->
<resources>
    <!-- Faults. Each follows the line and column, in read_fault_at. -->
    <string name="notation_expected_note_after_tie">a note was expected after the tie</string>
    <string name="notation_expected_group_end">a “]” was expected, to close this group</string>
    <string name="notation_expected_note_before_tie">a note was expected before the tie</string>
    <string name="notation_expected_group_end_first">a “]” was expected before another group</string>
    <string name="notation_expected_group_start">a group such as “3[” was expected before “]”</string>
    <string name="notation_expected_brace_end">a closing brace was expected, to end this repeat</string>
    <string name="notation_expected_brace_start">the start of a repeat was expected before this closing brace</string>
    <string name="notation_expected_same_note">the same note was expected after a tie</string>
    <string name="notation_expected_note_before_dash">a note was expected before the dash</string>
    <string name="notation_expected_instrument">an instrument such as flute was expected</string>
    <string name="notation_expected_end">the end was expected: the text has more than 2,000,000 marks</string>
    <string name="notation_expected_fewer_octaves">fewer octave marks were expected</string>
    <string name="notation_expected_spaces">spaces between the notes were expected, since digits side by side are a chord</string>
    <string name="notation_expected_key">a key such as 1=D, 1=bB or 1=F# was expected</string>
    <string name="notation_expected_key_or_tempo">a key such as 1=D, or a tempo such as 4=90, was expected</string>
    <string name="notation_expected_group_size">a group of 3, 5, 6 or 7 was expected</string>
    <string name="notation_expected_metre">a metre such as 4/4 or 6/8 was expected</string>
    <string name="notation_expected_space_after_dash">a space was expected after the dash</string>
    <string name="notation_expected_space_after_rest">a space was expected between a rest and a note</string>
    <string name="notation_expected_note">a note from 1 to 7, a rest (0), a dash or a bar line was expected, and not “{mark}”</string>
    <string name="notation_expected_digit">a digit was expected with “{word}”</string>

    <!-- Warnings on reading. -->
    <string name="notation_line_left_out">line {line} is neither the title nor music, and is left out</string>
    <string name="notation_odd_bar">the bar that ends at line {line}, column {column} has {found} beats and not {expected}; it is played as written</string>

    <!-- Warnings on writing. -->
    <string name="notation_notes_moved">some notes are moved to the nearest sixteenth of a beat</string>
    <string name="notation_glides_lost">glides and pitches between the keys are written as plain notes</string>
    <string name="notation_drums_lost">drums are left out</string>
    <string name="notation_recording_lost">the recording is left out</string>
    <string name="notation_swing_lost">the swing is left out</string>
    <string name="notation_bars_lost">the pickup and the changes of metre are left out, since a bar line falls between the sixteenths of a beat</string>
    <string name="notation_parts_lost">it needs too many parts, and the last are left out</string>
    <string name="notation_end_lost">it would be too long to read again, so its end is left out. Write it as MIDI instead</string>
</resources>
