<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="PerformScreen" parent="Column">
        <item name="android:layout_height">match_parent</item>
        <item name="android:keepScreenOn">true</item>
        <item name="android:visibility">gone</item>
    </style>

    <style name="PerformBar" parent="Row">
        <item name="android:minHeight">@dimen/top_bar_height</item>
        <item name="android:paddingStart">6dp</item>
        <item name="android:paddingEnd">@dimen/stage_margin</item>
    </style>

    <!-- The cards hold the focus, so that the keys of switches come to them. -->
    <style name="Cards" parent="">
        <item name="android:layout_weight">1</item>
        <item name="android:defaultFocusHighlightEnabled">false</item>
        <item name="android:descendantFocusability">beforeDescendants</item>
        <item name="android:focusableInTouchMode">true</item>
    </style>

    <style name="Text.Section">
        <item name="android:accessibilityHeading">true</item>
        <item name="android:fontFamily">sans-serif-medium</item>
        <item name="android:paddingTop">16dp</item>
        <item name="android:paddingBottom">4dp</item>
    </style>

    <style name="Control.Record" parent="Control.Chip.Narrow">
        <item name="android:background">@drawable/record</item>
        <item name="android:drawablePadding">6dp</item>
        <item name="android:drawableStart">@drawable/record_mark</item>
        <item name="android:fontFeatureSettings">tnum</item>
        <item name="android:textColor">@color/on_accent</item>
        <item name="android:textStyle">bold</item>
    </style>

    <style name="Control.AddPlayer">
        <item name="android:background">@drawable/panel</item>
        <item name="android:fontFamily">sans-serif-medium</item>
        <item name="android:padding">8dp</item>
    </style>

    <!-- Its height is fixed, so that a card's face keeps its room. -->
    <style name="Control.Chip.OnCard">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">52dp</item>
        <item name="android:paddingStart">6dp</item>
        <item name="android:paddingEnd">6dp</item>
        <item name="android:autoSizeTextType">uniform</item>
        <item name="android:autoSizeMinTextSize">9dp</item>
        <item name="android:autoSizeMaxTextSize">14sp</item>
        <item name="android:maxLines">1</item>
    </style>
</resources>
