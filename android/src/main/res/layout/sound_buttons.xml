<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <Button android:id="@+id/mixer" style="@style/Control.Tool" android:drawableTop="@drawable/icon_mixer" android:text="@string/mixer" />
    <Button android:id="@+id/sing" style="@style/Control.Tool" android:drawableTop="@drawable/icon_recording" android:text="@string/sing" />
</merge>
