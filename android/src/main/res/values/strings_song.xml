<?xml version="1.0" encoding="utf-8"?>
<!-- Singing it in, the band, and playing in time with a recording. -->
<resources>
    <string name="sing">Sing</string>
    <string name="sing_it_in">Sing it in</string>
    <string name="sing_hint">Sing, hum or whistle a tune, or clap a beat. It becomes notes that you can change.</string>
    <string name="sing_tune">Sing a tune</string>
    <string name="sing_drums">Clap a beat</string>
    <string name="sing_along">Play the piece meanwhile</string>
    <string name="sing_along_hint">Wear headphones for this, or the microphone hears the piece too.</string>
    <string name="sing_done">Here are your notes. Press Play to hear them.</string>
    <string name="sing_finding">Finding the notes…</string>
    <string name="sing_full">Singing can last 10 minutes, so the microphone has stopped.</string>
    <string name="sing_recording">Paint over a recording</string>
    <string name="as_sung">As sung</string>
    <string name="tidy">Tidy</string>
    <string name="tidiness">From as sung to tidy</string>
    <string name="add_band">Add a band</string>
    <string name="take_singing">What you sang on %s has not become notes. You can keep it as a recording.</string>

    <string name="band">Band</string>
    <string name="band_whole">Whole band</string>
    <string name="band_drums_only">Just a beat</string>
    <string name="band_hint">Tap a style to hear it. The band finds chords for your tune, and follows them when you change one.</string>
    <string name="beat_hint">Tap a style to hear it. The beat begins in the bar of the playhead.</string>
    <string name="no_band">No band</string>
    <plurals name="beat_bars">
        <item quantity="one">%d bar</item>
        <item quantity="other">%d bars</item>
    </plurals>

    <string name="chords_that_fit">These fit the tune here</string>
    <string name="chords_of_key">All chords of the key</string>
    <string name="find_chords">Find chords</string>
    <string name="chord_brush">Chord brush</string>
    <string name="chord_brush_hint">Tap the canvas to paint a chord. Choose another tool to stop.</string>

    <string name="tap_tempo">Tap the tempo</string>
    <string name="recording_beat">It is at about %1$s, in %2$s.</string>
    <string name="recording_followed">The piece follows it, at %1$s in %2$s.</string>
    <string name="recording_offer">“%1$s” is at about %2$s, in %3$s.</string>
    <string name="follow_recording">Set the piece to that</string>
</resources>
