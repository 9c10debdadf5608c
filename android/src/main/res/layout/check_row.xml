<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row" android:paddingTop="16dp" android:paddingBottom="6dp">
    <LinearLayout style="@style/Column" android:layout_width="0dp" android:layout_weight="1" android:paddingEnd="12dp">
        <TextView android:id="@+id/check_title" style="@style/Text" android:accessibilityHeading="true" android:fontFamily="sans-serif-medium" />
        <TextView android:id="@+id/check_hint" style="@style/Text.Quiet" />
    </LinearLayout>
    <Button android:id="@+id/check_try" style="@style/Control.Chip" android:text="@string/check_try" />
</LinearLayout>
