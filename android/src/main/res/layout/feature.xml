<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row"
    android:minHeight="20dp" android:paddingStart="8dp" android:screenReaderFocusable="true">
    <TextView android:id="@+id/feature_name" style="@style/Text.Label" android:minWidth="92dp" />
    <ProgressBar android:id="@+id/feature_meter" style="@style/Meter" android:progressTint="@color/blue" />
</LinearLayout>
