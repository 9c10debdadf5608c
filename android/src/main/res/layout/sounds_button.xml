<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/sounds"
    style="@style/Control.Tool" android:contentDescription="@string/part_add" android:drawableTop="@drawable/icon_plus" android:text="@string/part_label" />
