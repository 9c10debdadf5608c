<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Control" android:ellipsize="end" android:fontFamily="sans-serif-medium" android:gravity="top|center_horizontal"
    android:maxEms="8" android:maxLines="1" android:minWidth="@dimen/swatch_width" android:minHeight="@dimen/swatch_height"
    android:paddingStart="3sp" android:paddingTop="@dimen/swatch_padding" android:paddingEnd="3sp" android:paddingBottom="2dp"
    android:textColor="@color/swatch_text" android:textSize="13sp" />
