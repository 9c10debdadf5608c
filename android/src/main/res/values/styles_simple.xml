<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="SimpleScreen" parent="">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:accessibilityPaneTitle">@string/simple_mode</item>
        <item name="android:baselineAligned">false</item>
        <item name="android:visibility">gone</item>
    </style>

    <style name="PictureRow" parent="Row">
        <item name="android:layout_height">@dimen/picture_row_height</item>
        <item name="android:padding">@dimen/picture_padding</item>
    </style>

    <style name="PictureColumn" parent="Column">
        <item name="android:layout_width">@dimen/picture_column_width</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:padding">@dimen/picture_padding</item>
    </style>

    <!-- With these sizes and equal weights, buttons share a row or a column evenly. -->
    <style name="PictureButton" parent="Control">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">match_parent</item>
        <item name="android:layout_weight">1</item>
        <item name="android:orientation">vertical</item>
        <item name="android:padding">@dimen/picture_padding</item>
    </style>

    <style name="Text.HowTo">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_marginTop">14dp</item>
        <item name="android:drawablePadding">16dp</item>
        <item name="android:paddingStart">8dp</item>
    </style>
</resources>
