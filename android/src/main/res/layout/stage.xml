<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <TextView android:id="@+id/perform_trouble" style="@style/Text.Warning" android:gravity="center" android:paddingBottom="@dimen/card_gap" />
    <app.tonebrush.perform.BarsView android:id="@+id/perform_bars" android:layout_width="match_parent" android:layout_height="48dp"
        android:layout_marginBottom="@dimen/card_gap" android:visibility="gone" />

    <FrameLayout android:id="@+id/stage_frame" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="1">
        <include layout="@layout/cards" />
        <Button android:id="@+id/full_screen_take" style="@style/Control.Record" android:layout_gravity="top|center_horizontal"
            android:layout_marginTop="4dp" android:visibility="gone" />
        <Button android:id="@+id/leave_full_screen" style="@style/Control.Link" android:layout_gravity="top|end"
            android:text="@string/leave_full_screen" android:textColor="@color/quiet_text" android:visibility="gone" />
        <FrameLayout android:layout_width="wrap_content" android:layout_height="wrap_content" android:layout_gravity="top|end">
            <include android:id="@+id/perform_lock_hint" layout="@layout/lock_hint" />
        </FrameLayout>
        <include layout="@layout/prompt" />
    </FrameLayout>
</LinearLayout>
