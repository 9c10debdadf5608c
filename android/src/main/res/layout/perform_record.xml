<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <Button android:id="@+id/perform_lock" style="@style/Control.Tool" android:drawableTop="@drawable/icon_lock" android:text="@string/lock_screen" />
    <app.tonebrush.simple.PictureButton android:id="@+id/perform_unlock" style="@style/PictureButton" android:layout_width="@dimen/tool_width"
        android:layout_height="@dimen/tool_height" android:layout_weight="0" android:padding="0dp" android:visibility="gone" />
    <Button android:id="@+id/record" style="@style/Control.Record" android:layout_width="@dimen/record_width" android:layout_height="52dp"
        android:layout_marginStart="8dp" android:autoSizeMaxTextSize="15sp" android:autoSizeMinTextSize="9dp"
        android:autoSizeTextType="uniform" android:maxLines="1" />
</merge>
