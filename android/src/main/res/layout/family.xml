<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <TextView android:id="@+id/family_name" style="@style/Text.Hint" android:accessibilityHeading="true" />
    <app.tonebrush.look.ButtonGrid android:id="@+id/family_instruments" style="@style/Grid" />
</LinearLayout>
