<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Selecting -->
    <string name="select">Select</string>
    <string name="select_all">Select all</string>
    <string name="copy">Copy</string>
    <string name="cut">Cut</string>
    <string name="paste">Paste</string>
    <string name="copied">Copied. Tap the ruler where the notes should go, then Paste.</string>
    <plurals name="edit_notes">
        <item quantity="one">Edit note</item>
        <item quantity="other">Edit %d notes</item>
    </plurals>
    <plurals name="notes_selected">
        <item quantity="one">%d note</item>
        <item quantity="other">%d notes</item>
    </plurals>
    <string name="higher">Higher</string>
    <string name="lower">Lower</string>
    <string name="earlier">Earlier</string>
    <string name="later">Later</string>
    <string name="longer">Longer</string>
    <string name="shorter">Shorter</string>
    <string name="half">Half as long</string>
    <string name="twice">Twice as long</string>
    <string name="softer">Softer</string>
    <string name="louder">Louder</string>

    <!-- Finding one's way -->
    <string name="loop">Loop</string>
    <string name="fit_short">Fit</string>
    <string name="fit_all">Fit the whole piece</string>
    <string name="library_search">Search</string>
    <string name="library_no_match">No piece has that in its name.</string>
    <string name="sort_newest">Newest first</string>
    <string name="sort_name">By name</string>
    <string name="sort_longest">Longest first</string>

    <!-- Key, metre and snap -->
    <string name="key">Key</string>
    <string name="key_home_note">Home note</string>
    <string name="key_scale">Scale</string>
    <string name="carry_notes">Move my notes to this key</string>
    <string name="major">Major</string>
    <string name="minor">Minor</string>
    <string name="major_pentatonic">Major pentatonic</string>
    <string name="minor_pentatonic">Minor pentatonic</string>
    <string name="blues">Blues</string>
    <string name="chromatic">Chromatic</string>
    <string name="free">Free</string>
    <string name="in_major">%s major</string>
    <string name="in_minor">%s minor</string>
    <string name="in_major_pentatonic">%s major pent.</string>
    <string name="in_minor_pentatonic">%s minor pent.</string>
    <string name="in_blues">%s blues</string>
    <string name="metre">Beats in a bar</string>
    <string name="metre_value">%1$d/%2$d</string>
    <string name="snap">Snap</string>
    <string name="snap_size">Snap %s</string>
    <string name="snap_hint">Notes keep to the rows, and to whole beats, halves, thirds or quarters. With Snap off, they lie exactly where you put them.</string>
    <string-array name="snap_sizes">
        <item>Off</item>
        <item>1</item>
        <item>½</item>
        <item>⅓</item>
        <item>¼</item>
    </string-array>

    <!-- The mixer -->
    <string name="mixer">Mixer</string>
    <string name="mixer_empty">Paint some notes, and their parts appear here.</string>
    <string name="mixer_no_reverb">For reverb, switch on the Concert hall in Settings.</string>
    <string name="master">Master</string>
    <string name="in_decibels">%d dB</string>
    <string name="reverb">Reverb</string>
    <string name="level">Level</string>
    <string name="mute">Mute</string>
    <string name="solo">Solo</string>
    <string name="left">L</string>
    <string name="right">R</string>
    <string name="left_or_right">left or right</string>

    <!-- For a keyboard or a screen reader -->
    <string name="add_note">Add the note</string>
    <string name="add_or_edit">Add a note, or edit the selected ones</string>
    <string name="hear_note">Hear and select</string>
    <string name="next_note">Next note</string>
    <string name="previous_note">Previous note</string>
    <string name="octave_higher">An octave higher</string>
    <string name="octave_lower">An octave lower</string>
    <string name="show_later">Show later notes</string>
    <string name="show_earlier">Show earlier notes</string>
    <string name="show_higher">Show higher notes</string>
    <string name="show_lower">Show lower notes</string>
    <string name="spoken_note">%1$s, %2$s, bar %3$d, beat %4$s</string>
    <string name="spoken_drawing">a drawing from %s</string>
    <string name="spoken_glide">%1$s gliding to %2$s</string>
    <string name="spoken_length">%1$s, length %2$s</string>
    <string name="spoken_muted">%1$s, length %2$s, muted</string>
    <string name="spoken_cursor">New note: %s</string>
</resources>
