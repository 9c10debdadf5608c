<?xml version="1.0" encoding="utf-8"?>
<!-- Why a recording or a SoundFont cannot be used. Each message follows the file's name. -->
<resources>
    <string name="audio_wrong_kind">it is not a WAV, FLAC, MP3, Ogg Vorbis or M4A recording, nor one in Opus, AIFF, CAF or WebM</string>
    <string name="audio_unsupported">it is a kind of recording that cannot be read ({cause:message}). Save it as a plain WAV file</string>
    <string name="audio_empty">it holds no sound</string>
    <string name="audio_too_long">it is longer than 30 minutes, which is the most for a recording</string>
    <string name="audio_too_large">it is too large to hold: over 1 GB, or more samples than 30 minutes of stereo. Shorten it, or save it as stereo at 48 kHz</string>

    <!-- The cause in audio_unsupported or read_damaged. -->
    <string name="audio_unknown_codec">its codec is one such as AMR or Dolby Digital</string>
    <string name="audio_compressed_wav">its samples are compressed, or its header is wrong</string>
    <string name="audio_unusual_opus">it is Opus in CAF, or with an unusual layout of channels</string>
    <string name="audio_chained">it is several Ogg recordings that were joined</string>
    <string name="audio_undecodable">its sound cannot be decoded</string>
    <string name="audio_cut_short">it is cut short</string>
    <string name="audio_channels_change">its number of channels changes part-way</string>
    <string name="audio_format_changes">its rate or its number of channels changes part-way, as in two recordings that were joined</string>
    <string name="audio_no_format">its header gives no format</string>
    <string name="audio_bad_frame">frame {frame} is not a usable number</string>

    <!-- A recording that gives no instrument. -->
    <string name="sampling_silent">it is silent. Make the sound louder or nearer to the microphone, and record it again</string>
    <string name="sampling_too_short">its sound lasts under {seconds} s. Record one that rings longer</string>
    <string name="sampling_unpitched">it has no pitch to fit harmonics to. Record one steady note, such as a hum or a glass</string>
    <string name="sampling_no_string">it is over too soon to fit a string to. Record a note that rings longer</string>

    <!-- SoundFonts. -->
    <string name="soundfont_wrong_kind">it is not a SoundFont. Choose a file whose name ends in .sf2 or .sf3</string>
    <string name="soundfont_compressed">its samples are compressed in a way that cannot be read. Get it as .sf2, or convert it with Polyphone</string>
    <string name="soundfont_too_large">it is larger than {megabytes} MB, which is the most for a SoundFont. Choose a smaller one</string>
    <string name="soundfont_damaged">it is damaged: {cause:message}. Download or copy it again</string>
    <string name="soundfont_no_sound">it has no sound for bank {bank}, program {program}. Choose another preset</string>
    <string name="soundfont_silent">its samples are silent, so the SoundFont is damaged. Download or copy it again</string>

    <!-- The cause in soundfont_damaged. -->
    <string name="soundfont_table_missing">its table “{table}” is missing</string>
    <string name="soundfont_table_size">its table “{table}” has the wrong size</string>
    <string name="soundfont_no_samples">it has no samples</string>
    <string name="soundfont_no_presets">it has no presets</string>
    <string name="soundfont_tables_disagree">its tables do not fit together</string>
    <string name="soundfont_instrument_missing">a preset names an instrument that is not in it</string>
    <string name="soundfont_sample_missing">a preset names a sample that is not in it</string>
    <string name="soundfont_too_many_zones">a preset has more zones than can be played</string>
</resources>
