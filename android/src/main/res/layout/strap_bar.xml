<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <LinearLayout android:id="@+id/strap_bar" style="@style/Row" android:minHeight="@dimen/top_bar_height" android:paddingStart="6dp"
        android:paddingEnd="@dimen/stage_margin">
        <Button android:id="@+id/to_canvas" style="@style/Control.Tool" android:drawableTop="@drawable/icon_back" android:text="@string/canvas" />
        <FrameLayout android:layout_width="0dp" android:layout_height="wrap_content" android:layout_weight="1">
            <TextView style="@style/Text.Title" android:layout_marginStart="10dp" android:accessibilityHeading="true"
                android:text="@string/strap_title" android:visibility="@integer/shown_if_wide" />
        </FrameLayout>
        <Button android:id="@+id/calibrate" style="@style/Control.Chip.Bar" android:text="@string/calibrate" />
        <Button android:id="@+id/strap_pause" style="@style/Control.Chip.Bar" />
        <Button android:id="@+id/record" style="@style/Control.Chip.Bar" android:layout_marginStart="8dp" android:background="@drawable/record"
            android:drawableStart="@drawable/record_mark" android:drawablePadding="10dp" android:fontFeatureSettings="tnum"
            android:textColor="@color/on_accent" android:textStyle="bold" />
    </LinearLayout>
    <TextView android:id="@+id/strap_no_speaker" style="@style/Text.Warning" android:background="@color/raised" android:gravity="center"
        android:padding="6dp" android:text="@string/no_speaker" />
</merge>
