<?xml version="1.0" encoding="utf-8"?>
<!-- Values outside their ranges. -->
<resources>
    <string name="range_exceeded">the {quantity:message} is {found:message}, but must be from {low} to {high:message}</string>

    <!-- A number with its unit. A Range's unit is found here by its English. -->
    <string name="amount_seconds">{number} s</string>
    <string name="amount_hertz">{number} Hz</string>
    <string name="amount_beats">{number} beats</string>
    <string name="amount_tempo">{number} beats a minute</string>
    <string name="amount_times">{number} times</string>
    <string name="amount_semitones">{number} semitones</string>
    <string name="amount_degrees">{number} degrees</string>
    <string name="amount_percent" formatted="false">{number} %</string>

    <!-- What is out of range. A Range's name is found here by its English. -->
    <string name="quantity_beat">beat</string>
    <string name="quantity_beat_of_a_change">beat of a change</string>
    <string name="quantity_beat_of_a_tempo_change">beat of a tempo change</string>
    <string name="quantity_beginning">beginning</string>
    <string name="quantity_beginning_of_the_recording">beginning of the recording</string>
    <string name="quantity_bent_pitch">bent pitch</string>
    <string name="quantity_decay">decay</string>
    <string name="quantity_decay_of_a_mode">decay of a mode</string>
    <string name="quantity_depth">depth</string>
    <string name="quantity_end">end</string>
    <string name="quantity_end_of_the_recording">end of the recording</string>
    <string name="quantity_fast_modes_share">fast mode\'s share</string>
    <string name="quantity_gain_of_the_body">gain of the body</string>
    <string name="quantity_ink">ink</string>
    <string name="quantity_instruments_level">instrument\'s level</string>
    <string name="quantity_length">length</string>
    <string name="quantity_length_of_a_drawing">length of a drawing</string>
    <string name="quantity_length_of_the_piece">length of the piece</string>
    <string name="quantity_level">level</string>
    <string name="quantity_level_in_the_envelope">level in the envelope</string>
    <string name="quantity_level_of_the_string">level of the string</string>
    <string name="quantity_loudness">loudness</string>
    <string name="quantity_number_in_the_metre">number in the metre</string>
    <string name="quantity_number_of_bars">number of bars</string>
    <string name="quantity_number_of_cells_in_a_beat">number of cells in a beat</string>
    <string name="quantity_number_of_changes">number of changes</string>
    <string name="quantity_number_of_fitted_notes">number of fitted notes</string>
    <string name="quantity_number_of_harmonics">number of harmonics</string>
    <string name="quantity_number_of_instruments_in_the_mix">number of instruments in the mix</string>
    <string name="quantity_number_of_instruments_of_your_own">number of instruments of your own</string>
    <string name="quantity_number_of_notes">number of notes</string>
    <string name="quantity_length_of_all_recordings">length of all recordings</string>
    <string name="quantity_number_of_recordings">number of recordings</string>
    <string name="quantity_number_of_parts">number of parts</string>
    <string name="quantity_number_of_parts_that_repeat_an_id">number of parts that repeat an id</string>
    <string name="quantity_number_of_points_in_a_drawing">number of points in a drawing</string>
    <string name="quantity_number_of_points_of_the_body">number of points of the body</string>
    <string name="quantity_pan">pan</string>
    <string name="quantity_pedals_share">pedal\'s share</string>
    <string name="quantity_phase">phase</string>
    <string name="quantity_phase_of_the_beat">phase of the beat</string>
    <string name="quantity_pickup">pickup</string>
    <string name="quantity_pitch">pitch</string>
    <string name="quantity_pitch_change">pitch change</string>
    <string name="quantity_pluck_point">pluck point</string>
    <string name="quantity_program">program</string>
    <string name="quantity_ratio">ratio</string>
    <string name="quantity_ratio_of_a_harmonic">ratio of a harmonic</string>
    <string name="quantity_residue">residue</string>
    <string name="quantity_sample_rate">sample rate</string>
    <string name="quantity_speed">speed</string>
    <string name="quantity_start">start</string>
    <string name="quantity_strength_of_a_harmonic">strength of a harmonic</string>
    <string name="quantity_string">string</string>
    <string name="quantity_swell">swell</string>
    <string name="quantity_swing">swing</string>
    <string name="quantity_tempo">tempo</string>
    <string name="quantity_time_in_the_envelope">time in the envelope</string>
    <string name="quantity_tonic">tonic</string>
    <string name="quantity_chord_root">root of a chord</string>
    <string name="quantity_value">value</string>

    <!-- A pitch that was typed. -->
    <string name="pitch_unreadable">“{text}” is not a pitch: type a frequency such as 440, or a name such as A4 or F#3</string>
</resources>
