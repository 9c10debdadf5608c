<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/simple_screen" style="@style/SimpleScreen" android:orientation="vertical">
    <LinearLayout style="@style/PictureRow">
        <include layout="@layout/simple_controls" />
    </LinearLayout>

    <include layout="@layout/simple_page" />

    <LinearLayout android:id="@+id/simple_instruments" style="@style/PictureRow" />
</LinearLayout>
