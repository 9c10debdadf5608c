<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Column" android:background="@color/raised">
    <LinearLayout style="@style/Row">
        <TextView android:id="@+id/trouble" style="@style/Text.Warning.Trouble" />
        <Button android:id="@+id/make_space" style="@style/Control.Link" android:text="@string/make_space" android:visibility="gone" />
    </LinearLayout>
    <LinearLayout style="@style/Row">
        <TextView android:id="@+id/silence" style="@style/Text.Warning.Trouble" />
        <Button android:id="@+id/end_silence" style="@style/Control.Link" android:visibility="gone" />
    </LinearLayout>
</LinearLayout>
