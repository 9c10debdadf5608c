<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/play_along" style="@style/Column">
    <Switch android:id="@+id/play_along_switch" style="@style/Control.Switch" android:text="@string/sing_along" />
    <TextView android:id="@+id/play_along_hint" style="@style/Text.Quiet" android:text="@string/sing_along_hint" />
</LinearLayout>
