<?xml version="1.0" encoding="utf-8"?>
<!-- Its height is fixed and its words shrink to fit, so that the canvas does not move when the status changes. -->
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/piece" style="@style/Control" android:layout_width="0dp" android:layout_weight="1"
    android:gravity="center_vertical" android:orientation="vertical" android:paddingStart="@dimen/piece_padding" android:paddingTop="4dp"
    android:paddingEnd="2dp">
    <TextView android:id="@+id/piece_title" style="@style/Text.Fitted" android:autoSizeMaxTextSize="18sp" android:autoSizeMinTextSize="12dp"
        android:fontFamily="sans-serif-medium" android:gravity="bottom" android:maxLines="1" />
    <TextView android:id="@+id/piece_status" style="@style/Text.Fitted" android:autoSizeMaxTextSize="12sp" android:includeFontPadding="false"
        android:maxLines="2" android:textColor="@color/quiet_text" />
</LinearLayout>
