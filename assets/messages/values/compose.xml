<?xml version="1.0" encoding="utf-8"?>
<!-- Singing, chords and the band. -->
<resources>
    <string name="compose_silence">the recording is silent. Check the microphone, and come closer to it</string>
    <string name="compose_noise">no tune was heard, only noise. Sing, hum or whistle close to the microphone</string>
    <string name="compose_only_hits">no tune was heard, only claps or drums</string>
    <string name="compose_speech">that sounds like talking. Sing or hum, and hold each note a little</string>
    <string name="compose_several_voices">more than one voice or instrument was heard at once. Try one alone, in a quieter place</string>
    <string name="compose_no_hits">no claps or drums were heard. Clap or beatbox close to the microphone</string>
    <string name="compose_no_beat">no steady beat was found in the recording</string>
    <string name="compose_no_melody">the piece has no tune to find chords for</string>
    <string name="compose_too_long">chords and a band can be found for up to {bars} bars of four beats. This piece is longer</string>

    <string name="band_chords">Chords</string>
    <string name="band_bass">Bass</string>
    <string name="band_drums">Drums</string>
    <string name="style_lullaby">Lullaby</string>
    <string name="style_waltz">Waltz</string>
    <string name="style_march">March</string>
    <string name="style_folk">Folk</string>
    <string name="style_pop">Pop</string>
    <string name="style_rock">Rock</string>
    <string name="style_blues">Blues</string>
    <string name="style_bossa">Bossa</string>
    <string name="style_reggae">Reggae</string>
    <string name="style_hip_hop">Hip-hop</string>
</resources>
