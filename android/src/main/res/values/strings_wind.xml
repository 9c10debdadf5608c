<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="hint_wind">Turn to raise the wind. Step to lift it.</string>
    <string name="wind_description">Particles that whirl as you turn, and rise as you step</string>
    <string name="meter_activity">Activity</string>
    <string name="meter_height">Height</string>
    <string name="senses_remote">Another program</string>
    <string name="advice_remote">It has stopped sending, and plays again as soon as it sends.</string>
    <string name="sound_kept">The sound is on the canvas, as its recording.</string>
    <string name="full_screen">Full screen</string>
    <string name="leave_full_screen">Leave full screen</string>
    <string name="features">What is sensed</string>
    <string name="routes">What it plays</string>
    <string name="steered_by">Steered by</string>
    <string name="fixed">Nothing</string>
    <string name="route_value">Value</string>
    <string name="route_first">From</string>
    <string name="route_last">To</string>
    <string name="routes_hint">These hold for everyone who plays in this way.</string>
    <string name="presets">Presets</string>
    <string name="preset">Preset</string>
    <string name="save_preset">Save</string>
    <string name="reset_preset">Reset</string>
    <string name="preset_saved">“%s” is saved.</string>
    <string name="preset_of_scene">%1$s (%2$s)</string>
    <string name="delete_named">Delete %s</string>
    <string name="voice_heading">The voice that is heard when a player leaves</string>
    <string name="my_voice">My voice</string>
    <string name="record_voice">Record a voice</string>
    <string name="stop_voice">Listening… Touch to stop</string>
    <string name="four_speakers">Four speakers</string>
    <string name="osc">Other programs (OSC)</string>
    <string name="osc_hint">Max, Pure Data and TouchDesigner can join over your network.</string>
    <string name="osc_listening">Anyone on the network can play at %1$s. Dropped messages: %2$d</string>
    <string name="osc_listen">Listen on this port</string>
    <string name="osc_port">Port</string>
    <string name="usual_port">9000</string>
    <string name="osc_send">Send to this address</string>
    <string name="osc_address">192.168.1.20:9001</string>

    <!-- Before each bar is the studio's id, which is not translated. -->
    <string-array name="adjust_words">
        <item>feature effort|Effort</item>
        <item>feature x|First</item>
        <item>feature y|Second</item>
        <item>feature activity|Activity</item>
        <item>feature state|State</item>
        <item>feature still|Still</item>
        <item>feature heading|Heading</item>
        <item>feature turning|Turning</item>
        <item>feature roll|Roll</item>
        <item>feature pitch|Pitch</item>
        <item>feature height|Height</item>
        <item>feature across|Across</item>
        <item>feature forward|Forward</item>
        <item>feature away|Away</item>
        <item>feature heart-rate|Heart rate</item>
        <item>feature step|Step</item>
        <item>feature hit|Hit</item>
        <item>feature beat|Heartbeat</item>
        <item>curve straight|Straight</item>
        <item>curve early|Early</item>
        <item>curve late|Late</item>
        <item>curve smooth|Smooth</item>
        <item>layer wind|Wind</item>
        <item>layer air|Air</item>
        <item>layer pad|Pad</item>
        <item>layer voice|Voice</item>
        <item>layer step|Footstep</item>
        <item>pitch|Note</item>
        <item>x|First control</item>
        <item>y|Second control</item>
        <item>trigger|Start</item>
        <item>volume|Volume</item>
        <item>transpose|Semitones</item>
        <item>level|Level</item>
        <item>hall|Hall</item>
        <item>echo|Echo</item>
        <item>hz|Pitch in Hz</item>
        <item>ratio|Spread</item>
        <item>direction|Direction</item>
        <item>height|Height</item>
        <item>blend|Wind to tones</item>
        <item>across|Across</item>
        <item>forward|Forward</item>
    </string-array>
</resources>
