<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" android:id="@+id/perform_screen" style="@style/PerformScreen">
    <LinearLayout android:id="@+id/perform_bar" style="@style/Column">
        <LinearLayout style="@style/PerformBar">
            <include layout="@layout/perform_title" />
            <include layout="@layout/perform_record" />
        </LinearLayout>
        <LinearLayout style="@style/Row" android:gravity="center" android:paddingBottom="4dp">
            <include layout="@layout/perform_transport" />
        </LinearLayout>
    </LinearLayout>
    <LinearLayout style="@style/Column" android:layout_height="0dp" android:layout_weight="1" android:background="@color/canvas"
        android:padding="@dimen/stage_margin">
        <include layout="@layout/stage" android:layout_width="match_parent" android:layout_height="0dp" android:layout_weight="2" />
        <include layout="@layout/side_panel" android:layout_width="match_parent" android:layout_height="0dp"
            android:layout_marginTop="@dimen/card_gap" android:layout_weight="3" />
    </LinearLayout>
</LinearLayout>
