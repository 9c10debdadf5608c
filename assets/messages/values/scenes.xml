<?xml version="1.0" encoding="utf-8"?>
<!-- The name and the hint on the card of each scene, and what a scene must be played with. -->
<resources>
    <string name="scene_melody">Notes</string>
    <string name="scene_melody_hint">Effort picks the note</string>
    <string name="scene_tune">The tune</string>
    <string name="scene_tune_hint">Each effort, the next note</string>
    <string name="scene_chords">Chords</string>
    <string name="scene_chords_hint">Strum the piece’s chords</string>
    <string name="scene_drums">Drums</string>
    <string name="scene_drums_hint">A drum for each effort</string>
    <string name="scene_glide">Glide</string>
    <string name="scene_glide_hint">One sliding tone</string>
    <string name="scene_quartet">Quartet</string>
    <string name="scene_quartet_hint">Four voices follow</string>
    <string name="scene_pulse">Pulse</string>
    <string name="scene_pulse_hint">Heart sets the tempo</string>
    <string name="scene_air_drum">Air drum</string>
    <string name="scene_air_drum_hint">Strike the air</string>
    <string name="scene_wind">Wind</string>
    <string name="scene_wind_hint">Turn, step, float</string>
    <string name="scene_blocks">Blocks</string>
    <string name="scene_blocks_hint">A recording’s tune</string>

    <string name="scene_needs_effort">This scene is played with a muscle, a tilt or the touch pad.</string>
    <string name="scene_needs_heartbeats">This scene is played with a heartbeat.</string>
    <string name="scene_needs_hits">This scene is played with this tablet or a WitMotion. Other straps are too slow.</string>
    <string name="scene_needs_motion">This scene is played with a motion strap, or the tablet.</string>
    <string name="scene_needs_recording">This scene is played with a recording.</string>

    <string name="scene_lacks_effort">it cannot play “{scene}”, which needs a muscle or a tilt. It can play {others}</string>
    <string name="scene_lacks_heartbeats">it cannot play “{scene}”, which needs a heartbeat. It can play {others}</string>
    <string name="scene_lacks_hits">it cannot play “{scene}”, which needs motion that arrives without delay. It can play {others}</string>
    <string name="scene_lacks_motion">it cannot play “{scene}”, which needs motion. It can play {others}</string>
    <string name="scene_lacks_recording">it cannot play “{scene}”, which needs a recording. It can play {others}</string>
    <string name="scene_list">the scenes are {scenes}</string>
</resources>
