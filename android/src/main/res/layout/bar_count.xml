<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <include layout="@layout/stepper" />
    <TextView android:id="@+id/refusal" style="@style/Text.Warning" android:paddingBottom="8dp" />
</LinearLayout>
