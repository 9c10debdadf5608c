<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Row" android:layout_marginBottom="4dp"
    android:background="@drawable/scene" android:focusable="true" android:minHeight="60dp" android:paddingStart="8dp" android:paddingTop="6dp"
    android:paddingEnd="8dp" android:paddingBottom="6dp">
    <ImageView android:id="@+id/option_picture" android:layout_width="44dp" android:layout_height="44dp" android:layout_marginEnd="8dp"
        android:importantForAccessibility="no" android:scaleType="center" />
    <LinearLayout style="@style/Column">
        <TextView android:id="@+id/option_name" style="@style/Text" android:fontFamily="sans-serif-medium" android:textSize="16sp" />
        <TextView android:id="@+id/option_detail" style="@style/Text.Quiet" />
    </LinearLayout>
</LinearLayout>
