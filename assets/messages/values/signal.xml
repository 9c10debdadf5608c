<?xml version="1.0" encoding="utf-8"?>
<!-- Why a recording of a sensor cannot be read, and what had to be skipped or guessed in it. Each is a clause to follow its name. -->
<resources>
    <string name="signal_unreadable">it cannot be read: {cause:message}</string>
    <string name="signal_no_samples">it has fewer than two rows of numbers, so it is no recording of a sensor</string>
    <string name="signal_unknown_kind">it does not say what it is a recording of</string>
    <string name="signal_unknown_rate">it does not say how many samples it has in a second</string>
    <string name="signal_lacks">it holds no {kind} signal</string>
    <string name="signal_bad_rate">its rate is {found} samples a second, but must be from {low} to {high}</string>
    <string name="signal_unknown_unit">column {column} has numbers in “{unit}”, which is not a known unit. Convert them, or leave the unit out</string>
    <string name="signal_lacks_axis">its acceleration has no column for {axis}, and all three axes are needed</string>
    <string name="signal_unpacks_too_large">a table in it would unpack to more than {gigabytes} GB, the most that can be read</string>
    <string name="signal_labels_take_turns">its lines have different labels by turns. Have the sketch print the values of one moment on one line</string>
    <string name="signal_edf_damaged">its EDF header is damaged or cut short</string>
    <string name="signal_no_channels">it has no channels to choose from</string>
    <string name="signal_no_such_channel">“{wanted}” does not pick out one of its channels, which are: {channels}</string>
    <string name="signal_column">column {number}</string>
    <string name="signal_too_long">it is longer than 24 hours, the most that can be read</string>

    <string name="signal_is_zip">it is a ZIP archive or a spreadsheet, with no table of text in it. Save it as CSV</string>
    <string name="signal_is_spreadsheet">it is a spreadsheet. Save it as CSV</string>
    <string name="signal_is_compressed">it is compressed. Unpack it first</string>
    <string name="signal_is_hdf5">it is an HDF5 file. Export the recording as text</string>
    <string name="signal_is_matlab">it is a MATLAB file. Export the recording as CSV or EDF</string>
    <string name="signal_is_document">it is a PDF document. Export the samples themselves, as CSV</string>
    <string name="signal_is_xml">it is XML, such as a TCX or GPX file. Export the recording as CSV</string>
    <string name="signal_is_database">it is a database. Export the recording as CSV</string>
    <string name="signal_is_fit">it is a FIT file of a sports watch. Export the recording as CSV</string>
    <string name="signal_is_gyroscope">it is a recording of a gyroscope, which will not do alone. Open that of the accelerometer</string>
    <string name="signal_is_magnetometer">it is a recording of a magnetometer, which tells nothing to play by. Open that of the accelerometer</string>
    <string name="signal_is_sound">it is a sound file, and no recording of a sensor</string>
    <string name="signal_is_midi">it is a MIDI file, and no recording of a sensor</string>

    <string name="signal_open_signals_damaged">its OpenSignals header is damaged: {cause}</string>
    <string name="signal_wfdb_needs_header">it is the data of a WFDB record, and needs its .hea file beside it</string>
    <string name="signal_wfdb_empty">its WFDB header lists no signal</string>
    <string name="signal_wfdb_segments">its WFDB header joins several segments. Open one of them</string>
    <string name="signal_wfdb_format">its WFDB header names the format “{format}”, but only {known} can be read</string>
    <string name="signal_wfdb_needs_data">its WFDB header needs the file “{file}” beside it</string>
    <plurals name="signal_ends_early">
        <item quantity="one">it ends after {read} of the {count} samples that its header promises</item>
        <item quantity="other">it ends after {read} of the {count} samples that its header promises</item>
    </plurals>

    <string name="signal_commas_under_one_name">it has one name over its numbers, so their commas are taken to be decimal</string>
    <string name="signal_commas_after_small_numbers">only 0 or 1 stands before its commas, so they are taken to be decimal</string>
    <string name="signal_commas_part_columns">its commas are taken to part two columns. If they are decimal, put a name above the numbers</string>
    <string name="signal_kind_from_title">it is taken to be of the kind “{kind}”, because its title says so</string>
    <string name="signal_kind_from_name">it is taken to be of the kind “{kind}”, because its name says so</string>
    <string name="signal_kind_from_voltages">it is taken to be of the kind “{kind}”, because it holds voltages of no stated kind</string>
    <string name="signal_kind_from_gravity">it is taken to be of the kind “{kind}”, because three of its columns add up to gravity</string>
    <string name="signal_times_in_milliseconds">its times have no unit, and are taken to be milliseconds, which makes about {rate} samples a second</string>
    <string name="signal_times_in_microseconds">its times have no unit, and are taken to be microseconds, which makes about {rate} samples a second</string>
    <string name="signal_times_in_nanoseconds">its times have no unit, and are taken to be nanoseconds, which makes about {rate} samples a second</string>
    <string name="signal_first_device">it has the rows of several devices, and only those of {device} are read</string>
    <string name="signal_later_channels">its first channels show no effort, so these are played: {channels}</string>
    <string name="signal_other_rates">its muscles at another rate than the first are left out, and can each be played alone as a channel</string>
    <string name="signal_edf_pauses">it may have pauses between its records, which are closed up</string>
    <string name="signal_gyroscope_unit">its gyroscope has no unit, and is taken to be in degrees a second</string>
    <string name="signal_acceleration_unit">its acceleration has no unit, and is taken to be in m/s²</string>

    <string name="signal_damaged_line">line {number} is damaged, and was skipped</string>
    <string name="signal_damaged_lines">lines {numbers} and {last} are damaged, and were skipped</string>
    <plurals name="signal_damaged_lines_and_more">
        <item quantity="one">lines {numbers} and {count} more are damaged, and were skipped</item>
        <item quantity="other">lines {numbers} and {count} more are damaged, and were skipped</item>
    </plurals>
    <string name="signal_damaged_sample">sample {number} is damaged, and was skipped</string>
    <string name="signal_damaged_samples">samples {numbers} and {last} are damaged, and were skipped</string>
    <plurals name="signal_damaged_samples_and_more">
        <item quantity="one">samples {numbers} and {count} more are damaged, and were skipped</item>
        <item quantity="other">samples {numbers} and {count} more are damaged, and were skipped</item>
    </plurals>
    <plurals name="signal_gaps">
        <item quantity="one">its samples stop for a while in one place</item>
        <item quantity="other">its samples stop for a while in {count} places</item>
    </plurals>
    <plurals name="signal_clock_set_back">
        <item quantity="one">its clock is set back in one place</item>
        <item quantity="other">its clock is set back in {count} places</item>
    </plurals>
</resources>
