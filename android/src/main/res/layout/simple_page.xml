<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <TextView android:id="@+id/simple_trouble" style="@style/Text.Warning" android:background="@color/raised" android:gravity="center"
        android:padding="6dp" />

    <!-- The canvas is moved in here while simple mode is on. -->
    <FrameLayout android:id="@+id/page_frame" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
        <LinearLayout android:id="@+id/lock_hint" style="@style/Column" android:layout_width="wrap_content" android:layout_margin="8dp"
            android:accessibilityPaneTitle="@string/hold_to_leave" android:background="@drawable/notice" android:padding="14dp"
            android:visibility="gone">
            <TextView style="@style/Text" android:drawablePadding="10dp" android:drawableStart="@drawable/icon_unlock"
                android:gravity="center_vertical" android:text="@string/hold_to_leave" />
            <ProgressBar android:id="@+id/lock_progress" style="@style/Meter" android:layout_width="match_parent" android:layout_height="8dp"
                android:layout_marginTop="10dp" android:layout_marginEnd="0dp" android:layout_weight="0" android:importantForAccessibility="no"
                android:progressBackgroundTint="@color/canvas" />
        </LinearLayout>
    </FrameLayout>
</merge>
