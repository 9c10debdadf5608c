<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/sounds"
    style="@style/Control.Tool" android:drawableTop="@drawable/icon_sounds" android:text="@string/sounds" />
