<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <Button android:id="@+id/start" style="@style/Control.Tool" android:drawableTop="@drawable/icon_start" android:text="@string/start" android:layout_width="0dp" android:layout_weight="1" />
    <ImageButton android:id="@+id/play" style="@style/Control.Play" />
    <Button android:id="@+id/loop" style="@style/Control.Tool" android:drawableTop="@drawable/icon_loop" android:text="@string/loop" android:layout_width="0dp" android:layout_weight="1" />
    <Button android:id="@+id/tempo" style="@style/Control.Tool" android:drawableTop="@drawable/icon_tempo" android:layout_width="0dp" android:layout_weight="1" />
    <Button android:id="@+id/key" style="@style/Control.Tool" android:drawableTop="@drawable/icon_key" android:layout_width="0dp" android:layout_weight="1" android:ellipsize="end" />
    <Button android:id="@+id/snap" style="@style/Control.Tool" android:drawableTop="@drawable/icon_snap" android:layout_width="0dp" android:layout_weight="1" />
</merge>
