<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- Whether panels stand beside the canvas. Otherwise they rise from the bottom. -->
    <bool name="is_wide">false</bool>
    <!-- A visibility: 0 is visible, and 2 is gone. -->
    <integer name="shown_if_high">2</integer>

    <dimen name="tool_width">52dp</dimen>
    <dimen name="tool_height">52dp</dimen>
    <dimen name="tool_padding">6dp</dimen>
    <dimen name="play_size">48dp</dimen>
    <dimen name="top_bar_height">56dp</dimen>
    <dimen name="bar_gap">2dp</dimen>
    <dimen name="song_chip_width">80dp</dimen>
    <dimen name="piece_line_height">26dp</dimen>
    <dimen name="piece_padding">6dp</dimen>
    <dimen name="tools_width">294dp</dimen>
    <dimen name="bar_padding">2dp</dimen>
    <dimen name="swatch_width">61dp</dimen>
    <dimen name="swatch_height">56dp</dimen>
    <dimen name="swatch_padding">3dp</dimen>
    <dimen name="swatch_size">32dp</dimen>
    <dimen name="row_labels_width">48dp</dimen>
    <dimen name="fit_width">48dp</dimen>
    <dimen name="drum_labels_width">72dp</dimen>
    <dimen name="page_labels_width">56dp</dimen>
    <dimen name="ruler_height">48dp</dimen>
    <dimen name="panel_width">376dp</dimen>
    <dimen name="library_width">680dp</dimen>
    <dimen name="panel_margin">8dp</dimen>
    <dimen name="stage_margin">8dp</dimen>
    <dimen name="card_gap">8dp</dimen>
    <dimen name="card_padding">8dp</dimen>
    <dimen name="card_picture_size">44dp</dimen>
    <dimen name="record_width">116dp</dimen>
    <dimen name="library_chip_padding">9dp</dimen>
</resources>
