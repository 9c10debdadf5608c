<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/PanelContent" android:layout_height="match_parent">
    <TextView android:id="@+id/storage_summary" style="@style/Text.Hint" android:accessibilityLiveRegion="polite" />
    <ListView android:id="@+id/storage_rows" android:layout_width="match_parent" android:layout_height="match_parent"
        android:divider="@color/bar_line" android:dividerHeight="1dp" android:listSelector="@android:color/transparent" />
</LinearLayout>
