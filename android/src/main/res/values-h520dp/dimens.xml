<?xml version="1.0" encoding="utf-8"?>
<resources>
    <integer name="shown_if_high">0</integer>

    <dimen name="tool_height">58dp</dimen>
    <dimen name="tool_padding">9dp</dimen>
    <dimen name="play_size">56dp</dimen>
    <dimen name="top_bar_height">72dp</dimen>
    <dimen name="bar_padding">6dp</dimen>
    <dimen name="swatch_height">76dp</dimen>
    <dimen name="swatch_padding">6dp</dimen>
    <dimen name="swatch_size">48dp</dimen>
</resources>
