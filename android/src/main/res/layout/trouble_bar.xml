<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    style="@style/Row" android:background="@color/raised">
    <TextView android:id="@+id/trouble" style="@style/Text.Warning" android:layout_width="0dp" android:layout_weight="1"
        android:gravity="center" android:padding="6dp" />
    <Button android:id="@+id/make_space" style="@style/Control.Link" android:text="@string/make_space" android:visibility="gone" />
</LinearLayout>
