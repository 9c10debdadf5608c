<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column"
    android:background="@drawable/tool" android:focusable="true" android:gravity="center_vertical"
    android:minHeight="48dp" android:paddingStart="8dp" android:paddingEnd="12dp">
    <LinearLayout style="@style/Row">
        <TextView android:id="@+id/route_to" style="@style/Text" android:layout_width="0dp" android:layout_weight="1" />
        <TextView android:id="@+id/route_from" style="@style/Text.Quiet" />
    </LinearLayout>
    <ProgressBar android:id="@+id/route_meter" style="@style/Meter" android:layout_width="match_parent" android:layout_marginTop="4dp"
        android:layout_marginEnd="0dp" android:layout_weight="0" android:importantForAccessibility="no" />
</LinearLayout>
