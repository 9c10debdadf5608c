<?xml version="1.0" encoding="utf-8"?>
<FrameLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/lesson" android:layout_width="match_parent" android:layout_height="wrap_content"
    android:background="@color/canvas" android:paddingStart="8dp" android:paddingTop="6dp" android:paddingEnd="8dp">
    <LinearLayout style="@style/Row" android:layout_width="wrap_content" android:layout_gravity="center"
        android:background="@drawable/notice" android:paddingStart="16dp" android:paddingEnd="4dp">
        <TextView android:id="@+id/lesson_number" style="@style/Text.Quiet" android:layout_marginEnd="14dp" />
        <TextView android:id="@+id/lesson_text" style="@style/Text" android:layout_weight="1" android:layout_marginEnd="8dp"
            android:accessibilityLiveRegion="polite" />
        <Button android:id="@+id/skip" style="@style/Control.Link" android:text="@string/skip" />
    </LinearLayout>
</FrameLayout>
