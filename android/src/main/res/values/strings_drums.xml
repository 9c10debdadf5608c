<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- The General MIDI percussion keys in order, from 35 to 81. -->
    <string-array name="percussion_names">
        <item>Deep kick</item>
        <item>Kick</item>
        <item>Stick</item>
        <item>Snare</item>
        <item>Clap</item>
        <item>Snare 2</item>
        <item>Tom 1</item>
        <item>Hi-hat</item>
        <item>Tom 2</item>
        <item>Pedal hat</item>
        <item>Tom 3</item>
        <item>Open hat</item>
        <item>Tom 4</item>
        <item>Tom 5</item>
        <item>Crash</item>
        <item>Tom 6</item>
        <item>Ride</item>
        <item>China</item>
        <item>Bell</item>
        <item>Tambourine</item>
        <item>Splash</item>
        <item>Bell 2</item>
        <item>Crash 2</item>
        <item>Vibraslap</item>
        <item>Ride 2</item>
        <item>High bongo</item>
        <item>Low bongo</item>
        <item>Muted conga</item>
        <item>High conga</item>
        <item>Low conga</item>
        <item>Timbale</item>
        <item>Low timbale</item>
        <item>High agogo</item>
        <item>Low agogo</item>
        <item>Cabasa</item>
        <item>Maracas</item>
        <item>Whistle</item>
        <item>Whistle 2</item>
        <item>Short guiro</item>
        <item>Long guiro</item>
        <item>Claves</item>
        <item>High block</item>
        <item>Low block</item>
        <item>Muted cuica</item>
        <item>Open cuica</item>
        <item>Triangle 2</item>
        <item>Triangle</item>
    </string-array>
</resources>
