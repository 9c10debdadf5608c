<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Control" android:fontFamily="sans-serif-medium" android:gravity="top|center_horizontal" android:padding="4dp"
    android:textSize="13sp" />
