<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="is_tall">true</bool>

    <dimen name="stage_margin">16dp</dimen>
    <dimen name="scene_padding">16dp</dimen>
</resources>
