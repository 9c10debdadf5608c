<?xml version="1.0" encoding="utf-8"?>
<!-- What keeps a note from sounding as it was meant to. -->
<resources>
    <string name="stand_in_for_soundfont">“{name}” is played on the {stand_in} for now. It needs the SoundFont “{file}”, but {cause:message}</string>
    <string name="stand_in_for_recording">“{name}” is played on the {stand_in} for now. It needs its recording, but {cause:message}</string>
    <string name="stand_in_file_missing">it is not on this device</string>
    <plurals name="export_notes_left_out">
        <item quantity="one">{count} note was left out where more than {voices} sound at once</item>
        <item quantity="other">{count} notes were left out where more than {voices} sound at once</item>
    </plurals>

    <!-- A note that names a string. -->
    <string name="string_none_to_choose">the {instrument} has no strings to choose from</string>
    <string name="string_unknown">the {instrument} has no string “{found}”; its strings are {known}</string>
    <string name="string_too_low">the {string} string plays from {low} Hz up, but the note is {found} Hz</string>

    <!-- The speaker. -->
    <string name="speaker_no_floats">the device plays no floats on these channels</string>
    <string name="speaker_too_many_streams">too many windows are playing sound</string>
    <string name="speaker_missing">there is no sound device</string>
    <string name="speaker_keeps_stopping">the sound device keeps stopping</string>
    <string name="speaker_file_unwritable">{path} cannot be written: {cause}</string>
    <string name="export_loudness_missed">it comes to {reached} LUFS and not to {wanted}, since its peaks leave no room for more. Choose a lower loudness</string>
    <string name="export_loudness_of_silence">it is silent or too short to measure, so its loudness is left as it is</string>
    <string name="export_finished_but">The file is made, but {cause:message}</string>
</resources>
