<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- The palette -->
    <string name="part_label">Part</string>
    <string name="part_add">Add a part</string>
    <string name="part_open_spoken">open this part</string>
    <string name="part_is_hidden">hidden</string>
    <string name="part_is_locked">locked</string>
    <string name="part_is_silenced">silent</string>
    <string name="part_is_solo">solo</string>

    <!-- A part's panel -->
    <string name="part_name_hint">Name this part</string>
    <string name="part_sound">Sound</string>
    <string name="part_select_spoken">Select its notes</string>
    <string name="part_hide">Hide</string>
    <string name="part_show">Show</string>
    <string name="part_lock">Lock</string>
    <string name="part_unlock">Unlock</string>
    <string name="part_removed">“%s” is removed.</string>

    <!-- When the mixer lets nothing through -->
    <string name="silence_solo">Nothing can be heard: “%s” is on solo, and has no notes.</string>
    <plurals name="silence_solos">
        <item quantity="one">Nothing can be heard: “%1$s” and %2$d other part are on solo, and have no notes.</item>
        <item quantity="other">Nothing can be heard: “%1$s” and %2$d other parts are on solo, and have no notes.</item>
    </plurals>
    <string name="silence_mute">Nothing can be heard: “%s” is muted.</string>
    <plurals name="silence_mutes">
        <item quantity="one">Nothing can be heard: “%1$s” and %2$d other are muted.</item>
        <item quantity="other">Nothing can be heard: “%1$s” and %2$d others are muted.</item>
    </plurals>
    <string name="silence_end_solo">End solo</string>
    <string name="silence_unmute">Unmute</string>

    <!-- The Draw brush -->
    <string name="brush_steps">Steps</string>
    <string name="brush_glide">Glide</string>
    <string name="brush_steps_or_glide">Steps or glide</string>
    <string name="brush_steps_spoken">Drawings step along the scale</string>
    <string name="brush_glides_spoken">Drawings glide</string>
    <string name="chip_edit_drawing">Edit drawing</string>
    <string name="chip_edit_selection">Edit selection</string>
</resources>
