<?xml version="1.0" encoding="utf-8"?>
<!-- The name of each row of assets/instruments.json, and the credits of their recordings. -->
<resources>
    <string name="instrument_piano">Piano</string>
    <string name="instrument_guitar">Guitar</string>
    <string name="instrument_bass">Bass</string>
    <string name="instrument_violin">Violin</string>
    <string name="instrument_cello">Cello</string>
    <string name="instrument_flute">Flute</string>
    <string name="instrument_trumpet">Trumpet</string>
    <string name="instrument_xylophone">Xylophone</string>
    <string name="instrument_drums">Drums</string>
    <string name="instrument_soft_flute">Soft flute</string>
    <string name="instrument_reedy_flute">Reedy flute</string>
    <string name="instrument_low_piano_1">Low piano 1</string>
    <string name="instrument_low_piano_2">Low piano 2</string>
    <string name="instrument_sine">Sine</string>
    <string name="instrument_fitted_piano">Fitted piano</string>
    <string name="instrument_bell_1">Bell 1</string>
    <string name="instrument_bell_2">Bell 2</string>
    <string name="instrument_bell_3">Bell 3</string>
    <string name="instrument_bell_4">Bell 4</string>
    <string name="instrument_bell_5">Bell 5</string>
    <string name="instrument_bell_6">Bell 6</string>
    <string name="instrument_string_guitar">Model guitar</string>
    <string name="instrument_string_bass">Model bass</string>
    <string name="instrument_pad">Pad</string>
    <string name="instrument_wind">Wind</string>
    <string name="instrument_recorder">Recorder</string>
    <string name="instrument_glockenspiel">Glockenspiel</string>
    <string name="instrument_ukulele">Ukulele</string>
    <string name="instrument_voices">Voices</string>
    <string name="instrument_group_formulas">Simple tones and bells</string>

    <string name="credit_recordings">The recordings are trimmed, levelled and tuned. They keep their own licences.</string>
    <string name="credit_recorded">{instrument:message}: recorded by {author}. Licensed under {licence} ({address}).</string>
    <string name="credit_recorded_and_packaged">{instrument:message}: recorded by {author}, and packaged by {packager}. Licensed under {licence} ({address}).</string>
    <string name="credit_fitted">{instrument:message}: measured from the recordings of “{original:message}”, whose credit and licence it shares.</string>
    <string name="credit_soundfont">The General MIDI instruments, the recorder, the glockenspiel, the ukulele, the voices and the small percussion: the SoundFont FluidR3Mono, by Frank Wen and Michael Cowgill. Licensed under the MIT licence.</string>
</resources>
