<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column">
    <TextView android:id="@+id/family_name" style="@style/Text.Hint" android:accessibilityHeading="true" />
    <GridLayout android:id="@+id/family_instruments" android:layout_width="match_parent" android:layout_height="wrap_content"
        android:columnCount="4" />
</LinearLayout>
