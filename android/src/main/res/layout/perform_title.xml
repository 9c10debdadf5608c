<?xml version="1.0" encoding="utf-8"?>
<merge xmlns:android="http://schemas.android.com/apk/res/android">
    <Button android:id="@+id/to_canvas" style="@style/Control.Tool" android:drawableTop="@drawable/icon_back" android:text="@string/canvas" />
    <LinearLayout style="@style/Column" android:layout_width="0dp" android:layout_weight="1" android:paddingStart="@dimen/piece_padding">
        <TextView android:id="@+id/perform_title" style="@style/Text.Fitted" android:accessibilityHeading="true"
            android:autoSizeMaxTextSize="18sp" android:fontFamily="sans-serif-medium" android:gravity="bottom" android:maxLines="1" />
        <TextView android:id="@+id/perform_detail" style="@style/Text.Fitted" android:layout_height="20dp" android:autoSizeMaxTextSize="12sp"
            android:maxLines="1" android:textColor="@color/quiet_text" />
    </LinearLayout>
</merge>
