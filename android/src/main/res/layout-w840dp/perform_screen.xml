<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/perform_screen" style="@style/PerformScreen">
    <LinearLayout android:id="@+id/perform_bar" style="@style/PerformBar">
        <include layout="@layout/perform_title" />
        <include layout="@layout/perform_transport" />
        <Space android:layout_width="@dimen/bar_gap" android:layout_height="0dp" />
        <include layout="@layout/perform_record" />
    </LinearLayout>
    <LinearLayout style="@style/Row" android:layout_height="0dp" android:layout_weight="1" android:background="@color/canvas"
        android:padding="@dimen/stage_margin">
        <include layout="@layout/stage" android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="1" />
        <include layout="@layout/side_panel" android:layout_width="@dimen/panel_width" android:layout_height="match_parent"
            android:layout_marginStart="@dimen/card_gap" />
    </LinearLayout>
</LinearLayout>
