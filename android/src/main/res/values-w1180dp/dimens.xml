<?xml version="1.0" encoding="utf-8"?>
<resources>
    <dimen name="tool_width">68dp</dimen>
    <dimen name="bar_gap">24dp</dimen>
    <dimen name="song_chip_width">104dp</dimen>
    <dimen name="piece_line_height">32dp</dimen>
    <dimen name="piece_padding">12dp</dimen>
    <dimen name="tools_width">366dp</dimen>
</resources>
