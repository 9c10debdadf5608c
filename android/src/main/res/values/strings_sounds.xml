<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="keep_on_palette">Start new pieces with %s</string>
    <string name="family_own">My sounds</string>
    <string name="family_keys">Pianos</string>
    <string name="family_plucked">Plucked</string>
    <string name="family_bowed">Bowed</string>
    <string name="family_blown">Blown and held</string>
    <string name="family_struck">Bells and drums</string>
    <string name="more_sounds">More sounds</string>

    <!-- Making one's own -->
    <string name="make_your_own">Make your own</string>
    <string name="sounds_listening">Listening… Make one sound, and then touch Stop.</string>
    <string name="sound_full">The microphone listens for half a minute, so it has stopped.</string>
    <string name="new_tone">New tone</string>
    <string name="new_bell">New bell</string>
    <string name="my_sound">My sound</string>
    <string name="my_tone">My tone</string>
    <string name="my_bell">My bell</string>
    <string name="find_preset">Find a sound</string>
    <string name="no_such_preset">No sound here has that name.</string>
    <string name="touch_a_preset">Touch a sound to hear it</string>
    <string name="paint_with">Paint with %s</string>

    <!-- The editor -->
    <string name="edit">Edit</string>
    <string name="edit_sound">Edit sound</string>
    <string name="sound_name">Name</string>
    <string name="hear">Hear</string>
    <string name="about_held">Its root note is %1$s, %2$.1f Hz. It holds for as long as you paint.</string>
    <string name="about_dying">Its root note is %1$s, %2$.1f Hz. A long note stretches it.</string>
    <string name="about_unpitched">It has no pitch. Its root note plays it as it was recorded, and other rows higher or lower.</string>
    <string name="about_tone">Drag the bars for its harmonics, and the dots for how it swells and fades.</string>
    <string name="about_bell">Whole ratios sound sweet, and others like metal.</string>
    <string name="about_string">A plucked string that was fitted to your recording.</string>
    <string name="about_preset">From the SoundFont “%s”. Whoever you share a piece with needs that file too.</string>
    <string name="as_tone">Make a tone of it</string>
    <string name="as_string">Make a string of it</string>
    <string name="tone_of">%s tone</string>
    <string name="string_of">%s string</string>
    <string name="more_presets">More from this SoundFont</string>
    <string name="waveform">Waveform</string>
    <string name="spectrum_to">Spectrum to %.1f kHz</string>
    <string name="harmonics">Harmonics</string>
    <string name="envelope">Envelope</string>
    <string name="sample_trim">Trim</string>
    <string name="sample_root">Root note</string>
    <string name="sample_is_looped">Hold long notes in the loop</string>
    <string name="sample_start">Starts at %1$s s</string>
    <string name="sample_end">Ends at %1$s s</string>
    <string name="sample_loop_start">Loop starts at %1$s s</string>
    <string name="sample_loop_end">Loop ends at %1$s s</string>
    <string name="sample_attack">Rises in %1$s s</string>
    <string name="sample_decay">Falls in %1$s s to %2$.0f %%</string>
    <string name="sample_release">Fades in %1$s s once let go</string>
    <string name="ratio">Ratio</string>
    <string name="depth">Depth</string>
    <string name="decay">Decay</string>
    <string name="spoken_bar">harmonic %1$d at %2$d percent</string>
    <string name="spoken_corner">point %1$d at %2$s seconds and %3$d percent</string>
    <string name="handle_higher">Stronger</string>
    <string name="handle_lower">Weaker</string>
    <string name="handle_next">Next one</string>
    <string name="handle_previous">Previous one</string>
    <string name="handle_earlier">Earlier</string>
    <string name="handle_later">Later</string>
    <string-array name="own_colours">
        <item>Yellow</item>
        <item>Pink</item>
        <item>Mint</item>
        <item>Blue</item>
        <item>Orange</item>
        <item>Purple</item>
        <item>Lime</item>
        <item>Turquoise</item>
    </string-array>

    <!-- Numbered notation -->
    <string name="notation">Notes as numbers</string>
    <string name="notation_example">1=C 4/4\n1 1 5 5 | 6 6 5 - |</string>
    <string name="notation_add">Add to the painting</string>
    <string name="notation_show">Write my notes</string>
    <string name="notation_clear">Clear</string>
    <string name="notation_cleared">The text is cleared.</string>
    <string name="notation_help">1 to 7 are do to ti, and 0 is a rest. Put a space between notes.\n1 -\u2003two beats\nq1\u2003half a beat, and s1 a quarter\n1.\u2003half as long again\n1\'\u2003an octave up, and 1, down\n#4\u2003sharp, and b7 flat\n135\u2003a chord\n1=D\u2003the key, and 4=90 the tempo\n5 | 1 2 3 4\u2003a short first bar is a pickup</string>
    <string name="setting_row_names">Names of the rows</string>
    <string name="row_letters">C D E</string>
    <string name="row_syllables">do re mi</string>
    <string name="row_numbers">1 2 3</string>
</resources>
