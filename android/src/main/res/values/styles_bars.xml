<?xml version="1.0" encoding="utf-8"?>
<resources>
    <!-- A chip whose label may wrap, for ChipRows to lay out. -->
    <style name="Control.Chip.Cell">
        <item name="android:paddingStart">6dp</item>
        <item name="android:paddingTop">7dp</item>
        <item name="android:paddingEnd">6dp</item>
        <item name="android:paddingBottom">7dp</item>
        <item name="android:maxLines">6</item>
    </style>

    <style name="Control.Chip.Cell.Wide">
        <item name="android:layout_width">match_parent</item>
        <item name="android:paddingStart">16dp</item>
        <item name="android:paddingEnd">16dp</item>
    </style>

    <style name="Control.Chip.Cell.Pictured">
        <item name="android:drawablePadding">4dp</item>
        <item name="android:drawableTint">@color/chip_text</item>
        <item name="android:paddingStart">16dp</item>
        <item name="android:paddingEnd">12dp</item>
    </style>

    <style name="FoldContent" parent="Column">
        <item name="android:paddingBottom">8dp</item>
    </style>

    <style name="Slider.Whole">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_weight">0</item>
        <item name="android:saveEnabled">false</item>
    </style>
</resources>
