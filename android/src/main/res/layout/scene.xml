<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column"
    android:layout_width="@dimen/scene_width" android:layout_height="match_parent" android:layout_marginStart="4dp"
    android:layout_marginEnd="4dp" android:layout_weight="1" android:background="@drawable/scene" android:focusable="true"
    android:minHeight="48dp" android:paddingStart="14dp" android:paddingTop="@dimen/scene_padding" android:paddingEnd="4dp"
    android:paddingBottom="@dimen/scene_padding">
    <ImageView android:id="@+id/scene_icon" android:layout_width="24dp" android:layout_height="24dp"
        android:layout_marginBottom="@dimen/scene_padding" android:importantForAccessibility="no" android:tint="@color/scene_icon" />
    <TextView android:id="@+id/scene_name" style="@style/Text.Title" android:textSize="16sp" />
    <TextView android:id="@+id/scene_hint" style="@style/Text.Small" />
</LinearLayout>
