<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/root" android:layout_width="match_parent" android:layout_height="match_parent">
    <FrameLayout android:id="@+id/painting" android:layout_width="match_parent" android:layout_height="match_parent">
        <include layout="@layout/painting" />
        <app.tonebrush.lessons.HandView android:id="@+id/hand" android:layout_width="match_parent" android:layout_height="match_parent"
            android:importantForAccessibility="no" />
    </FrameLayout>
    <include layout="@layout/simple_screen" />
    <include layout="@layout/perform_screen" />
</FrameLayout>
