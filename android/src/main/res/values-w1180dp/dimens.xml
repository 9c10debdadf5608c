<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="tool_width">68dp</dimen>
    <dimen name="bar_gap">24dp</dimen>
    <dimen name="song_chip_padding">20dp</dimen>
    <dimen name="song_chip_width">190dp</dimen>
</resources>
