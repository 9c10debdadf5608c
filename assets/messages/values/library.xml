<?xml version="1.0" encoding="utf-8"?>
<!-- What the library of pieces refuses or reports, and the writers of files. -->
<resources>
    <string name="disk_full">the device is full</string>
    <string name="disk_read_only">the folder is read-only or locked</string>

    <string name="library_bad_id">“{id}” is not a piece in the library</string>
    <string name="library_changed_elsewhere">the piece was changed by another window or program</string>
    <string name="library_disk">{action:message}: {cause:message}</string>
    <string name="library_unreadable">the library cannot be read</string>
    <string name="library_not_saved">it cannot be saved</string>
    <string name="library_piece_not_saved">the piece cannot be saved</string>
    <string name="library_instrument_not_saved">the instrument cannot be saved</string>
    <string name="library_not_deleted">it cannot be deleted</string>
    <string name="library_not_brought_back">it cannot be brought back</string>
    <string name="library_instruments_unreadable">your own instruments cannot be read: {cause:message}</string>
    <string name="library_instrument_left_out">the instrument “{name}” is left out, because {cause:message}</string>

    <string name="backup_not_restored">the backup cannot be restored</string>
    <string name="backup_recording_left_out">a recording is left out, because {cause:message}</string>
    <string name="backup_entry_missing">it is missing</string>
    <string name="backup_entry_foreign">its name is none that a library has</string>
    <string name="left_out">“{name}” is left out, because {cause:message}</string>

    <string name="write_failed">it cannot be written: {cause:message}</string>
    <string name="write_wav_too_large">a WAV file holds 4 GB at most, so choose FLAC or a lower rate</string>
    <string name="write_flac_unsuited">FLAC is written with up to 8 channels at up to 96 kHz, so choose WAV</string>
    <string name="write_mp3_unsuited">an MP3 file holds one or two channels at a usual rate up to 48 kHz, so choose WAV or FLAC</string>
    <plurals name="orchestra_more_missing">
        <item quantity="one">one more instrument is not heard as it was meant</item>
        <item quantity="other">{count} more instruments are not heard as they were meant</item>
    </plurals>
    <string name="orchestra_no_such_instrument">there is no instrument “{id}”, so the {stand_in} plays its notes</string>
</resources>
