<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/piece" style="@style/Control" android:layout_width="0dp" android:layout_weight="1"
    android:gravity="center_vertical" android:orientation="vertical" android:paddingStart="12dp" android:paddingEnd="8dp">
    <TextView android:id="@+id/piece_title" style="@style/Text.Title" />
    <TextView android:id="@+id/piece_status" style="@style/Text.Quiet" android:singleLine="true" android:textSize="12sp" />
</LinearLayout>
