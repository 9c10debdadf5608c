<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Control" android:layout_width="match_parent" android:drawablePadding="8dp" android:gravity="center_vertical"
    android:paddingTop="4dp" android:paddingBottom="4dp" android:textSize="15sp" />
