<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <ImageView android:id="@+id/button_picture" android:layout_width="match_parent" android:layout_height="0dp"
        android:layout_weight="1" android:importantForAccessibility="no" />
    <TextView android:id="@+id/button_word" android:layout_width="match_parent" android:layout_height="@dimen/picture_word_height"
        android:autoSizeMaxTextSize="@dimen/picture_word_size" android:autoSizeMinTextSize="9dp" android:autoSizeTextType="uniform"
        android:fontFamily="sans-serif-medium" android:gravity="center_horizontal" android:includeFontPadding="false"
        android:maxLines="1" android:textColor="@color/swatch_text" />
</merge>
