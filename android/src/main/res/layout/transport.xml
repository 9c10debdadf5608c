<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <Button android:id="@+id/start" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_start" android:text="@string/start" />
    <ImageButton android:id="@+id/play" style="@style/Control.Play" />
    <Button android:id="@+id/loop" style="@style/Control.Tool.Shared" android:drawableTop="@drawable/icon_loop" android:text="@string/loop" />
    <Button android:id="@+id/tempo" style="@style/Control.Tool.Value" android:drawableTop="@drawable/icon_tempo" />
    <Button android:id="@+id/key" style="@style/Control.Tool.Value" android:drawableTop="@drawable/icon_key" />
    <Button android:id="@+id/snap" style="@style/Control.Tool.Value" android:drawableTop="@drawable/icon_snap" />
</merge>
