<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android"
    android:id="@+id/strap_screen" style="@style/StrapScreen">
    <include layout="@layout/strap_bar" />
    <LinearLayout style="@style/Row" android:layout_height="0dp" android:layout_weight="1" android:background="@color/canvas"
        android:padding="@dimen/stage_margin">
        <include layout="@layout/stage_side" android:layout_width="312dp" android:layout_height="match_parent"
            android:layout_marginEnd="@dimen/stage_margin" />
        <include layout="@layout/stage" android:layout_width="0dp" android:layout_height="match_parent" android:layout_weight="1" />
    </LinearLayout>
</LinearLayout>
