<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/lock_hint" style="@style/Column"
    android:layout_width="wrap_content" android:layout_margin="8dp" android:accessibilityPaneTitle="@string/hold_to_leave"
    android:background="@drawable/notice" android:padding="14dp" android:visibility="gone">
    <TextView style="@style/Text" android:drawablePadding="10dp" android:drawableStart="@drawable/icon_unlock"
        android:gravity="center_vertical" android:text="@string/hold_to_leave" />
    <ProgressBar android:id="@+id/lock_progress" style="@style/Meter" android:layout_width="match_parent" android:layout_height="8dp"
        android:layout_marginTop="10dp" android:layout_marginEnd="0dp" android:layout_weight="0" android:importantForAccessibility="no"
        android:progressBackgroundTint="@color/canvas" />
</LinearLayout>
