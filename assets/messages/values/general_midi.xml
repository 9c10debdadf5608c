<?xml version="1.0" encoding="utf-8"?>
<!-- The name of each group and each instrument of assets/general_midi.json. -->
<resources>
    <string name="instrument_group_pianos">Pianos</string>
    <string name="instrument_bright_piano">Bright piano</string>
    <string name="instrument_electric_grand">Electric grand</string>
    <string name="instrument_honky_tonk_piano">Honky-tonk piano</string>
    <string name="instrument_electric_piano_1">Electric piano 1</string>
    <string name="instrument_electric_piano_2">Electric piano 2</string>
    <string name="instrument_harpsichord">Harpsichord</string>
    <string name="instrument_clavinet">Clavinet</string>

    <string name="instrument_group_mallets">Bells and bars</string>
    <string name="instrument_celesta">Celesta</string>
    <string name="instrument_music_box">Music box</string>
    <string name="instrument_vibraphone">Vibraphone</string>
    <string name="instrument_marimba">Marimba</string>
    <string name="instrument_tubular_bells">Tubular bells</string>
    <string name="instrument_dulcimer">Dulcimer</string>

    <string name="instrument_group_organs">Organs</string>
    <string name="instrument_drawbar_organ">Drawbar organ</string>
    <string name="instrument_percussive_organ">Percussive organ</string>
    <string name="instrument_rock_organ">Rock organ</string>
    <string name="instrument_church_organ">Church organ</string>
    <string name="instrument_reed_organ">Reed organ</string>
    <string name="instrument_accordion">Accordion</string>
    <string name="instrument_harmonica">Harmonica</string>
    <string name="instrument_bandoneon">Bandoneon</string>

    <string name="instrument_group_guitars">Guitars</string>
    <string name="instrument_steel_guitar">Steel guitar</string>
    <string name="instrument_jazz_guitar">Jazz guitar</string>
    <string name="instrument_electric_guitar">Electric guitar</string>
    <string name="instrument_muted_guitar">Muted guitar</string>
    <string name="instrument_overdriven_guitar">Overdriven guitar</string>
    <string name="instrument_distorted_guitar">Distorted guitar</string>
    <string name="instrument_guitar_harmonics">Guitar harmonics</string>

    <string name="instrument_group_basses">Basses</string>
    <string name="instrument_upright_bass">Upright bass</string>
    <string name="instrument_picked_bass">Picked bass</string>
    <string name="instrument_fretless_bass">Fretless bass</string>
    <string name="instrument_slap_bass_1">Slap bass 1</string>
    <string name="instrument_slap_bass_2">Slap bass 2</string>
    <string name="instrument_synth_bass_1">Synth bass 1</string>
    <string name="instrument_synth_bass_2">Synth bass 2</string>

    <string name="instrument_group_strings">Strings</string>
    <string name="instrument_viola">Viola</string>
    <string name="instrument_double_bass">Double bass</string>
    <string name="instrument_tremolo_strings">Tremolo strings</string>
    <string name="instrument_pizzicato_strings">Pizzicato strings</string>
    <string name="instrument_harp">Harp</string>
    <string name="instrument_timpani">Timpani</string>

    <string name="instrument_group_ensembles">Ensembles</string>
    <string name="instrument_strings">Strings</string>
    <string name="instrument_slow_strings">Slow strings</string>
    <string name="instrument_synth_strings_1">Synth strings 1</string>
    <string name="instrument_synth_strings_2">Synth strings 2</string>
    <string name="instrument_ooh_voices">Ooh voices</string>
    <string name="instrument_synth_voice">Synth voice</string>
    <string name="instrument_orchestra_hit">Orchestra hit</string>

    <string name="instrument_group_brass">Brass</string>
    <string name="instrument_trombone">Trombone</string>
    <string name="instrument_tuba">Tuba</string>
    <string name="instrument_muted_trumpet">Muted trumpet</string>
    <string name="instrument_french_horn">French horn</string>
    <string name="instrument_brass_section">Brass section</string>
    <string name="instrument_synth_brass_1">Synth brass 1</string>
    <string name="instrument_synth_brass_2">Synth brass 2</string>

    <string name="instrument_group_reeds">Reeds</string>
    <string name="instrument_soprano_sax">Soprano sax</string>
    <string name="instrument_alto_sax">Alto sax</string>
    <string name="instrument_tenor_sax">Tenor sax</string>
    <string name="instrument_baritone_sax">Baritone sax</string>
    <string name="instrument_oboe">Oboe</string>
    <string name="instrument_english_horn">English horn</string>
    <string name="instrument_bassoon">Bassoon</string>
    <string name="instrument_clarinet">Clarinet</string>

    <string name="instrument_group_pipes">Pipes</string>
    <string name="instrument_piccolo">Piccolo</string>
    <string name="instrument_pan_flute">Pan flute</string>
    <string name="instrument_blown_bottle">Blown bottle</string>
    <string name="instrument_shakuhachi">Shakuhachi</string>
    <string name="instrument_whistle">Whistle</string>
    <string name="instrument_ocarina">Ocarina</string>

    <string name="instrument_group_leads">Synth leads</string>
    <string name="instrument_square_lead">Square lead</string>
    <string name="instrument_sawtooth_lead">Sawtooth lead</string>
    <string name="instrument_calliope_lead">Calliope lead</string>
    <string name="instrument_chiff_lead">Chiff lead</string>
    <string name="instrument_charang_lead">Charang lead</string>
    <string name="instrument_voice_lead">Voice lead</string>
    <string name="instrument_fifths_lead">Fifths lead</string>
    <string name="instrument_bass_and_lead">Bass and lead</string>

    <string name="instrument_group_pads">Synth pads</string>
    <string name="instrument_new_age_pad">New age pad</string>
    <string name="instrument_warm_pad">Warm pad</string>
    <string name="instrument_polysynth_pad">Polysynth pad</string>
    <string name="instrument_choir_pad">Choir pad</string>
    <string name="instrument_bowed_pad">Bowed pad</string>
    <string name="instrument_metallic_pad">Metallic pad</string>
    <string name="instrument_halo_pad">Halo pad</string>
    <string name="instrument_sweep_pad">Sweep pad</string>

    <string name="instrument_group_atmospheres">Atmospheres</string>
    <string name="instrument_rain">Rain</string>
    <string name="instrument_soundtrack">Soundtrack</string>
    <string name="instrument_crystal">Crystal</string>
    <string name="instrument_atmosphere">Atmosphere</string>
    <string name="instrument_brightness">Brightness</string>
    <string name="instrument_goblins">Goblins</string>
    <string name="instrument_echoes">Echoes</string>
    <string name="instrument_science_fiction">Science fiction</string>

    <string name="instrument_group_folk">Around the world</string>
    <string name="instrument_sitar">Sitar</string>
    <string name="instrument_banjo">Banjo</string>
    <string name="instrument_shamisen">Shamisen</string>
    <string name="instrument_koto">Koto</string>
    <string name="instrument_kalimba">Kalimba</string>
    <string name="instrument_bagpipe">Bagpipe</string>
    <string name="instrument_fiddle">Fiddle</string>
    <string name="instrument_shehnai">Shehnai</string>

    <string name="instrument_group_percussion">Tuned drums</string>
    <string name="instrument_tinkle_bell">Tinkle bell</string>
    <string name="instrument_agogo">Agogo</string>
    <string name="instrument_steel_drums">Steel drums</string>
    <string name="instrument_wood_block">Wood block</string>
    <string name="instrument_taiko">Taiko</string>
    <string name="instrument_melodic_tom">Melodic tom</string>
    <string name="instrument_synth_drum">Synth drum</string>
    <string name="instrument_reverse_cymbal">Reverse cymbal</string>

    <string name="instrument_group_effects">Sound effects</string>
    <string name="instrument_fret_noise">Fret noise</string>
    <string name="instrument_breath">Breath</string>
    <string name="instrument_seashore">Seashore</string>
    <string name="instrument_birds">Birds</string>
    <string name="instrument_telephone">Telephone</string>
    <string name="instrument_helicopter">Helicopter</string>
    <string name="instrument_applause">Applause</string>
    <string name="instrument_gunshot">Gunshot</string>
</resources>
