<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row">
    <TextView android:id="@+id/knob_name" style="@style/Text.Label" android:importantForAccessibility="no" android:minWidth="52dp" />
    <SeekBar android:id="@+id/knob_slider" style="@style/Slider" android:max="155" android:saveEnabled="false" />
    <TextView android:id="@+id/knob_value" style="@style/Text" android:gravity="end" android:importantForAccessibility="no" android:minWidth="52dp" />
</LinearLayout>
