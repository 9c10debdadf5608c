<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Theme.Base" parent="android:Theme.Material.NoActionBar">
        <item name="android:windowLightStatusBar">false</item>
        <item name="android:windowLightNavigationBar">false</item>
    </style>
</resources>
