<?xml version="1.0" encoding="utf-8"?>
<Button xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Control" android:layout_width="@dimen/swatch_width" android:layout_height="@dimen/swatch_height"
    android:autoSizeMaxTextSize="13sp" android:autoSizeMinTextSize="9dp" android:autoSizeTextType="uniform"
    android:ellipsize="end" android:fontFamily="sans-serif-medium" android:maxLines="1" android:padding="3dp" android:textColor="@color/swatch_text" />
