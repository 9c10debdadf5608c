<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/root" android:layout_width="match_parent" android:layout_height="match_parent">
    <include layout="@layout/painting" />
    <include layout="@layout/strap_screen" />
</FrameLayout>
