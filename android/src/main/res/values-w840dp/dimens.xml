<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="is_wide">true</bool>

    <dimen name="swatch_width">72dp</dimen>
    <dimen name="tools_width">318dp</dimen>
    <dimen name="row_labels_width">96dp</dimen>
    <dimen name="fit_width">96dp</dimen>
    <dimen name="panel_margin">12dp</dimen>
    <dimen name="record_width">136dp</dimen>
</resources>
